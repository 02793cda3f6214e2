//! Styled values inside stylish macros. `tests/std_macros.rs` has them inside std's.

use std::fmt::{self, Display};

use stylish::{Color, Style, Styled, Stylize, ansi, as_std, html, plain};

use crate::random;

fn spans(text: &stylish::String) -> Vec<(&str, Style)> {
    text.spans().map(|span| (span.text, span.style)).collect()
}

#[test]
fn the_back_end_decides() {
    fn generic(value: impl Display) -> [String; 3] {
        [ansi::format!("{value}"), plain::format!("{value}"), html::format!("{value}")]
    }
    assert_eq!(
        generic("x".red()),
        ["\x1b[31mx\x1b[0m", "x", r#"<span style="color:red">x</span>"#]
    );
    assert_eq!(generic(format_args!("{}", "x".red())), generic("x".red()));
    assert_eq!(generic(as_std(stylish::format!("{:(fg=red)}", "x"))), generic("x".red()));
    assert_eq!(ansi::format!("{:s}", "x".red()), "\x1b[31mx\x1b[0m");
}

#[test]
fn methods_build_the_style() {
    const WARN: Style = Style::new().fg(Color::Yellow).bold();
    assert_eq!(
        1.red().blue().on_red().on_black().style(),
        Style::new().fg(Color::Blue).bg(Color::Black)
    );
    assert_eq!(
        1.bright().red().on_bright().on_blue().style(),
        1.bright_red().on_bright_blue().style()
    );
    assert_eq!(1.on_blue().red().styled(WARN).style(), WARN.bg(Color::Blue));
    assert_eq!(
        1.fg((1, 2, 3)).bg(9).style(),
        Style::new().fg(Color::Rgb(1, 2, 3)).bg(Color::Indexed(9))
    );
    assert_eq!(1.superscript().subscript().bold().dim().style(), Style::new().subscript().faint());
    assert_eq!(
        ansi::format!("{}{}", 1.red().when(false).bold(), 2.red().when(true)),
        "1\x1b[31m2\x1b[0m"
    );
}

#[test]
fn values_are_borrowed_or_owned_and_std_methods_are_not_hidden() {
    let mut list = vec![1, 2];
    let borrowed: Styled<&Vec<u8>> = list.red();
    assert_eq!(plain::format!("{borrowed:?}"), "[1, 2]");
    list.reverse();
    assert_eq!(Styled::new(list.clone()).red().into_inner(), [2, 1]);
    list.clear();
    assert!(list.is_empty());
}

#[test]
fn all_nine_traits_keep_their_flags() {
    macro_rules! check {
        ($($spec:literal $value:expr,)*) => {$(
            let value = $value;
            assert_eq!(ansi::format!($spec, value.red()), format!(concat!("\x1b[31m", $spec, "\x1b[0m"), &value));
        )*};
    }
    check! {
        "{:*^7.2}" "abc", "{:#x?}" [10], "{:#010b}" 5, "{:#o}" 8, "{:+x}" 255,
        "{:>#6X}" 255, "{:.1e}" 1234.5, "{:E}" 10, "{:20p}" 1,
    }
    let hex =
        [1_u8, 171].fmt_with(|bytes, f| bytes.iter().try_for_each(|byte| write!(f, "{byte:02x}")));
    assert_eq!(ansi::format!("{}", hex.bold()), "\x1b[1m01ab\x1b[0m");
}

#[test]
fn any_style_crosses_and_the_outer_one_comes_back() {
    let mut rng = fastrand::Rng::with_seed(6);
    for _ in 0..2000 {
        let (outer, inner) = (random::style(&mut rng), random::style(&mut rng));
        let text = stylish::format!("{:(style=outer$)}", format_args!("a{}c", "b".styled(inner)));
        let layered = outer.with(stylish::StyleDiff::from(inner));
        let expected = stylish::format!(
            "{:(style=outer$)}{:(style=layered$)}{:(style=outer$)}",
            "a",
            "b",
            "c"
        );
        assert_eq!(text, expected);
    }
}

#[test]
fn nesting_has_no_limit() {
    struct Nest(u8);
    impl Display for Nest {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            if self.0 == 0 { Ok(()) } else { write!(f, "{}.", Nest(self.0 - 1).fg(self.0)) }
        }
    }
    let colors: Vec<_> =
        stylish::format!("{}", Nest(100)).spans().map(|span| span.style.foreground).collect();
    assert_eq!(colors, (2..=100).map(Color::Indexed).chain([Color::Default]).collect::<Vec<_>>());
}

#[test]
fn links_nest() {
    let url = String::from("mailto:b");
    assert_eq!(
        html::format!(
            "{}{:>2}",
            format_args!("a{}c", "b".link(&url)).link("mailto:a"),
            "d".link(&url)
        ),
        r#"<a href="mailto:a">a</a><a href="mailto:b">b</a><a href="mailto:a">c</a><a href="mailto:b"> d</a>"#,
    );
}

#[test]
fn as_std_keeps_flags_and_layers_over_the_outer_style() {
    let value = stylish::format_args!("a{:(fg=default)}", "bc");
    let red = Style::new().fg(Color::Red);
    assert_eq!(
        spans(&stylish::format!("{:*>4.2(fg=red)}", as_std(value))),
        [("**a", red), ("b", Style::new())]
    );
}

#[test]
fn escapes_in_data_never_become_styles() {
    let data = "\x1b[31m\0\0x";
    assert_eq!(
        spans(&stylish::format!("{}", format_args!("{}{data}", "".red()))),
        [(data, Style::new())]
    );
    assert!(!html::format!("{}", data.bold()).contains(['\x1b', '\0']));
}

#[test]
fn each_method_works_without_the_others() {
    assert_eq!(1.red().bright().style(), 1.bright_red().style());
    assert_eq!(1.on_red().on_bright().style(), 1.on_bright_red().style());
    assert_eq!(ansi::format!("{:s}", 1.red().link("u").when(false)), "1");
    assert_eq!(plain::format!("{:?}", 1.fmt_with(|_, f| f.write_str("one"))), "one");
}

#[test]
fn padding_and_clipping_keep_the_links_of_what_is_shown() {
    let links = stylish::format!("{}{}", "a".link("mailto:a"), "b".link("mailto:b"));
    let first = r#"<a href="mailto:a">a</a>"#;
    assert_eq!(html::format!("{links:>3s}"), format!(r#" {first}<a href="mailto:b">b</a>"#));
    assert_eq!(html::format!("{links:2.1s}"), format!("{first} "));
    assert_eq!(plain::format!("{:+5}|{:^05}", 12, -12), "  +12|-0012");
}
