//! The markup back end and its parser. `conformance.rs` runs the back end too.

use fastrand::Rng;
use stylish::{Write, markup};

use crate::random;

#[test]
fn what_is_written_is_read_back_the_same() {
    const PIECES: [&str; 20] = [
        "a",
        "é",
        " ",
        "\u{2003}",
        "\n",
        "\r",
        "\x1b",
        "{",
        "}",
        "{/}",
        "{(bold)}",
        "(",
        ")",
        ",",
        "\\",
        "\\x41",
        "$",
        "=",
        "<:(bold)>",
        "%29",
    ];
    let mut rng = Rng::with_seed(19);
    let text = |rng: &mut Rng| -> String {
        (0..rng.usize(..5)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect()
    };
    for _ in 0..3000 {
        let mut styled = stylish::String::new();
        for _ in 0..rng.usize(..6) {
            if rng.bool() {
                styled.set_link(rng.bool().then(|| text(&mut rng)).as_deref()).unwrap();
            }
            styled.write_str(&text(&mut rng), random::style(&mut rng)).unwrap();
        }
        let written = markup::format!("{styled:s}");
        assert_eq!(markup::parse(&written).as_ref(), Ok(&styled), "{written}");
        let mut bytes = stylish::io::Markup::new(Vec::new());
        stylish::write!(bytes, "{styled}").unwrap();
        assert_eq!(bytes.get_ref(), written.as_bytes());
    }
}

#[test]
fn regions_mean_what_they_do_in_a_format_string() {
    macro_rules! check {
        ($($text:literal)*) => {$(assert_eq!(markup::parse($text), Ok(stylish::format!($text)));)*};
    }
    check!("" "{{a}}" "{(fg=red)}a{( bold , fg=default, )}{{b{ / }c{/}}}" "{()}a{/}{(italic)}{/}");
    let url = "mailto:a";
    assert_eq!(
        markup::parse("{(bold, link = mailto:a )}a{(link=)}b{/}c{/}"),
        Ok(stylish::format!("{(bold)}{(link=url$)}a{/}b{(link=url$)}c{/}{/}"))
    );
}

#[test]
fn an_error_gives_the_place() {
    let nested = |depth| "{(bold)}".repeat(depth) + &"{/}".repeat(depth);
    assert!(markup::parse(&nested(32)).is_ok());
    let long_link =
        format!("{{(link={})}}{}{{/}}", "u".repeat(1 << 20), "{(bold)}a{/}b".repeat(99));
    let mistakes = [
        "é\né}",
        "a {",
        "{name}",
        "{/}",
        "a{(bold)}{(italic)}{/}",
        "{/bold}",
        "{(bold}",
        "{(bold)s}",
        "{(bold,fg=rde)}",
        "{(,)}",
        "{(role$)}",
        "{(link=\\xff)}",
        &nested(33),
        &long_link,
    ];
    let errors = mistakes.map(|text| markup::parse(text).unwrap_err().to_string());
    insta::assert_snapshot!(errors.join("\n"));
}
