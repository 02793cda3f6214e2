//! The forms that a macro call can take.

use std::cell::{Cell, RefCell};

use stylish::{Background, Color, Display, Formatter, Style, ansi, from_fn, html, plain};

macro_rules! same_as_std {
    ($($call:tt)*) => { assert_eq!(plain::format!($($call)*), format!($($call)*)) };
}

#[test]
#[allow(clippy::all, reason = "odd calls are the point")]
fn argument_forms() {
    let (w, p, name, r#type, größe) = (7, 2, "n", 'k', 3);
    same_as_std!("");
    same_as_std!("{{}} }}{{ <a> a < b",);
    same_as_std!("{1} {} {0} {}", 'a', 'b');
    same_as_std!("{name} {type} {größe} {name:?} {x}", x = 1,);
    same_as_std!("{type} {fn}", type = 1, fn = [1, 2].iter().sum::<u8>());
    same_as_std!("{:w$.p$} {:1$} {0:.1$} {:>0$}", 5, 6, 1.5);
    same_as_std!("{:.*} {} {1:.*}", 1, 2.345, 'x', 0);
    same_as_std!("{:0w$} {0:#<w$} {0:(>4} {0:)^4} {0:s<4} {0:{<4} {0:\"<4} {0:\\<4} {0:\n<4}", 1);
    same_as_std!("{ } {0 } {0 :>3 } {:} {:-}", 1, 2, 3);
    same_as_std!(r#"raw "{}" \n"#, 1);
    same_as_std!(
        "\x41\u{1F600}\t\0\'\"\\ \u{7b}\x7d \
                  continued",
        1
    );
    same_as_std!(concat!("{}", 1, -2.5, 'c', true, stringify!(a + b), concat!("{", "}")), 1, 2);
    same_as_std!(concat!(env!("CARGO_PKG_NAME"), " {}"), 1);
    same_as_std!(concat!(module_path!(), 0x10, " {} {x}"), 1, x = 2);
    same_as_std!("{} {}", w == p, Vec::<(u8, u8)>::from([(1, 2)]).iter().fold(0, |a, b| a + b.1));
    same_as_std!("{}", -größe + 1);
}

#[test]
fn a_width_that_std_cannot_take_is_an_error() {
    let huge = 70_000;
    assert_eq!(plain::format!("{:huge$}", "a").len(), huge);
    assert!(stylish::write!(plain(String::new()), "{:huge$?}", 'a').is_err());
}

#[test]
fn arguments_are_evaluated_once_in_order_after_the_destination() {
    let order = RefCell::new(Vec::new());
    let note = |step: u8| {
        order.borrow_mut().push(step);
        step
    };
    let mut text = String::new();
    stylish::write!(
        (note(0), plain(&mut text)).1,
        "{b} {1} {0} {0:?}",
        note(1),
        note(2),
        b = note(3)
    )
    .unwrap();
    assert_eq!((text.as_str(), order.take()), ("3 2 1 1", vec![0, 1, 2, 3]));
}

#[test]
fn arguments_are_borrowed_and_may_be_unsized() {
    let text = String::from("abc");
    assert_eq!(plain::format!("{} {} {:?}", text, text[1..], [1, 2][..]), "abc bc [1, 2]");
    assert_eq!(text, "abc");
}

#[test]
fn types_are_inferred_from_later_use() -> Result<(), Box<dyn std::error::Error>> {
    let mut out = plain(String::new());
    let n = "12".parse()?;
    stylish::write!(out, "{n}")?;
    assert_eq!(u32::count_ones(n), 2);
    assert_eq!(out.into_inner(), "12");
    Ok(())
}

#[test]
fn format_args_can_be_stored_with_its_temporaries() {
    let args = stylish::format_args!("{:(fg=red)} {}", String::from("a"), 1 + 1);
    assert_eq!(
        ansi::format!("{args:s}{args:(bold)s}"),
        "\x1b[31ma\x1b[0m 2\x1b[31;1ma\x1b[39m 2\x1b[0m"
    );
    assert_eq!(format!("{args:?}"), "a 2");
}

#[test]
fn a_formatted_string_can_be_held_across_an_await() {
    fn run<F: Future + Send>(future: F) -> std::task::Poll<F::Output> {
        std::pin::pin!(future).poll(&mut std::task::Context::from_waker(std::task::Waker::noop()))
    }
    let output = run(async { std::future::ready(ansi::format!("{}", async { 'a' }.await)).await });
    assert_eq!(output, std::task::Poll::Ready("a".into()));
}

#[test]
fn inside_another_macro() {
    macro_rules! warn {
        ($format:literal $(, $name:ident = $value:expr)*) => {{
            let label = "warning";
            ansi::format!("{label:(fg=yellow)}: {:s}", stylish::format_args!($format $(, $name = $value)*))
        }};
    }
    let (label, __args) = ("mine", 1);
    assert_eq!(
        warn!("{label} {__args} {n:(bold)}", n = 2),
        "\x1b[33mwarning\x1b[0m: mine 1 \x1b[1m2\x1b[0m"
    );
}

#[test]
fn angle_spelling() {
    let name = "n";
    assert_eq!(
        ansi::format!("<:(fg=red)> <name:(bold)> <0:>8(fg=red)?> <0:<<3(italic)>", "a"),
        ansi::format!("{:(fg=red)} {name:(bold)} {0:>8(fg=red)?} {0:<<3(italic)}", "a"),
    );
    same_as_std!(
        "<b> Vec<u8> <::x> <T:(Clone)> <T:()> <:> <:>8> <x:(y)> <<T:(Send)>> <a b:(bold)> <:(bold)"
    );
    assert_eq!(ansi::format!("<<:(fg=red)>> <<:(fgg=red)>>"), "<:(fg=red)> <:(fgg=red)>");
    assert_eq!(ansi::format!("<<:(bold)> <{:(bold)}>", 1, 2), "<\x1b[1m1\x1b[0m <\x1b[1m2\x1b[0m>");
}

#[test]
fn attributes_from_arguments_apply_in_order() {
    let (color, url) = (Color::Indexed(9), String::from("https://a.example/"));
    let style_of = |text: stylish::String| text.spans().next().unwrap().style;
    assert_eq!(
        style_of(stylish::format!("{:(fg=color$,bg=1$,ul=c$)}", "x", Color::Blue, c = &Color::Red)),
        Style::new().fg(color).bg(Color::Blue).underline_color(Color::Red),
    );
    assert_eq!(
        style_of(stylish::format!(
            "{:(bg=red,fg=color$,style=1$,fg=green,bold,)}",
            "x",
            Background(color)
        )),
        Style::new().fg(Color::Green).bg(color).bold(),
    );
    assert_eq!(html::format!("{:3(link=url$)}", "x"), r#"<a href="https://a.example/">x  </a>"#);
}

#[test]
fn attributes_layer_over_the_surrounding_style() {
    let inner = from_fn(|f| {
        stylish::write!(f, "a{:(fg=default)}{:(normal,no_italic)}{:()}", 'b', 'c', 'd')
    });
    assert_eq!(
        ansi::format!("{inner:(fg=red,bold,italic)s}"),
        "\x1b[31;1;3ma\x1b[39mb\x1b[31;22;23mc\x1b[1;3md\x1b[0m",
    );
}

#[test]
fn width_and_precision_count_the_visible_characters_of_a_stylish_value() {
    let value = stylish::format!("é{:(fg=red)}", "bc");
    assert_eq!(
        plain::format!("{value:5s}|{value:*^6s}|{value:>4.2s}|{value:.0s}|{value:2s}"),
        "ébc  |*ébc**|  éb||ébc"
    );
    assert_eq!(ansi::format!("{value:>3.2(bg=blue)s}"), "\x1b[44m é\x1b[31mb\x1b[0m");

    let calls = Cell::new(0);
    let counted = from_fn(|f| f.write_str(["a", "b"][calls.replace(calls.get() + 1)]));
    assert_eq!((plain::format!("{counted:<2s}").as_str(), calls.get()), ("a ", 1));
}

#[test]
fn a_type_may_have_both_displays() {
    struct Name;
    impl std::fmt::Display for Name {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.write_str("name")
        }
    }
    impl Display for Name {
        fn fmt(&self, f: &mut Formatter<'_>) -> stylish::Result {
            stylish::write!(f, "{self:(bold)}")
        }
    }
    assert_eq!(ansi::format!("{Name} {Name:s}"), "name \x1b[1mname\x1b[0m");
}

#[test]
fn an_inner_link_gives_way_to_the_outer_one_again() {
    let inner = stylish::format!("a{:(link=1$)}c", "b", "mailto:inner");
    let text = stylish::format!("{inner:(link=0$)s}d{1:(link=0$)}", "mailto:outer", "");
    let links: Vec<_> = text.spans().map(|span| (span.text, span.link)).collect();
    let outer = Some("mailto:outer");
    assert_eq!(links, [("a", outer), ("b", Some("mailto:inner")), ("c", outer), ("d", None)]);
    assert_eq!(ansi::format!("{:(link=1$)}", "", "mailto:a"), "");
}

#[test]
fn a_value_that_fails_leaves_nothing_open() {
    let failing = from_fn(|f| f.write_str("a").and(Err(stylish::Error)));
    let mut out = stylish::io::ansi(Vec::new());
    let error = stylish::write!(out, "{failing:(fg=red,link=0$)s}b", "u").unwrap_err();
    assert_eq!(error.kind(), std::io::ErrorKind::Other);
    assert_eq!(out.get_ref(), b"\x1b]8;;u\x1b\\\x1b[31ma\x1b]8;;\x1b\\\x1b[0m");
}
