//! Every combination of flags gives the text that `std::format!` gives.

use std::fmt::{Debug, Display};

/// Calls `$check!` with each way to pick one literal from every list.
macro_rules! product {
    ($check:ident [$($chosen:literal)*]) => { $check!($($chosen),*); };
    ($check:ident $chosen:tt [$($choice:literal)*] $($rest:tt)*) => {
        product!(@each $check $chosen [$($choice)*] ($($rest)*));
    };
    (@each $check:ident $chosen:tt [$($choice:literal)*] $rest:tt) => {
        $(product!(@add $check $chosen $choice $rest);)*
    };
    (@add $check:ident [$($chosen:literal)*] $choice:literal ($($rest:tt)*)) => {
        product!($check [$($chosen)* $choice] $($rest)*);
    };
}

/// The plain text is std's, and a style goes around all of it, padding included.
macro_rules! same_as_std {
    ($values:expr, [$($flag:literal),*], $kind:literal) => {
        for value in $values {
            compare(
                concat!($($flag,)* $kind),
                format!(concat!("{:", $($flag,)* $kind, "}"), value),
                stylish::format_args!(concat!("{:", $($flag,)* "(bold)", $kind, "}"), value),
            );
        }
    };
}

#[track_caller]
fn compare(spec: &str, expected: String, args: stylish::Arguments<'_>) {
    assert_eq!(stylish::plain::format(args), expected, "{spec}");
    assert_eq!(stylish::format(args).text(), expected, "{spec}");
    let bold = if expected.is_empty() { expected } else { format!("\x1b[1m{expected}\x1b[0m") };
    assert_eq!(stylish::ansi::format(args), bold, "{spec}");
}

#[test]
fn display() {
    const OTHERS: [&dyn Display; 4] = [&'é', &true, &u128::MAX, &1.5_f32];
    macro_rules! check {
        ($($flag:literal),*) => {
            same_as_std!(["", "ab", "héllo wörld ✓"], [$($flag),*], "");
            same_as_std!([0, -7, i64::MIN], [$($flag),*], "");
            same_as_std!([0.0, -0.004, 2.5, 1e300, f64::NAN], [$($flag),*], "");
            same_as_std!(['a', '✓'], [$($flag),*], "");
            same_as_std!(OTHERS, [$($flag),*], "");
        };
    }
    product!(check [] ["" "<" "*^" "é>"] ["" "+" "#" "0" "+#0"] ["" "7"] ["" ".0" ".2"]);
}

#[test]
fn other_traits() {
    const DEBUG: [&dyn Debug; 3] = [&"a\n", &[10_u8, 255], &Some(1.25)];
    macro_rules! check {
        ($($flag:literal),*) => {
            same_as_std!(DEBUG, [$($flag),*], "?");
            same_as_std!(DEBUG, [$($flag),*], "x?");
            same_as_std!(DEBUG, [$($flag),*], "X?");
            same_as_std!([255, -1_i16], [$($flag),*], "x");
            same_as_std!([255, -1_i16], [$($flag),*], "X");
            same_as_std!([255, -1_i16], [$($flag),*], "o");
            same_as_std!([255, -1_i16], [$($flag),*], "b");
            same_as_std!([1234.5], [$($flag),*], "e");
            same_as_std!([1234.5], [$($flag),*], "E");
            same_as_std!([&DEBUG], [$($flag),*], "p");
        };
    }
    product!(check [] ["" "}^"] ["" "#" "+0"] ["" "24.1"]);
}

#[test]
fn other_bases() {
    macro_rules! check {
        ($($flag:literal),*) => {
            same_as_std!([0, 0xbeef, u64::MAX], [$($flag),*], "x");
            same_as_std!([0, 5, u64::MAX], [$($flag),*], "b");
        };
    }
    product!(check [] ["" "*<" "0^"] ["" "-" "+#" "#0" "+#0"] ["" "40"]);
}

#[test]
fn every_type_with_a_fast_path() {
    macro_rules! check {
        ($($value:expr),*) => {$(
            let (value, reference) = ($value, &$value);
            assert_eq!(
                stylish::plain::format!("{value} {reference} {value:>22} {value:.1}"),
                format!("{value} {reference} {value:>22} {value:.1}"),
            );
        )*};
    }
    check!(
        u8::MAX,
        u16::MAX,
        u32::MAX,
        u64::MAX,
        usize::MAX,
        i8::MIN,
        i16::MIN,
        i32::MIN,
        i64::MIN
    );
    check!(isize::MIN, 0.25_f64, 0.1_f32, 0.35_f32, true, 'é', "str", String::from("string"));
}

#[test]
fn floats_round_as_in_std() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..50_000 {
        let number = match rng.u8(..3) {
            0 => f64::from_bits(rng.u64(..)),
            // Exact ties, and their neighbours.
            1 => f64::from_bits((f64::from(rng.i16(..)) / 1024.0).to_bits() ^ rng.u64(..2)),
            _ => (rng.f64() - 0.5) * 10_f64.powi(rng.i32(-25..21)),
        };
        let digits = rng.usize(..12);
        assert_eq!(
            stylish::plain::format!("{number:.digits$}"),
            format!("{number:.digits$}"),
            "{number:e}"
        );
    }
}
