//! The `strip-colors` feature outranks every choice.

#![cfg(feature = "strip-colors")]

use stylish::{ColorChoice, Environment, Stream, Stylize};

#[test]
fn whatever_detects_writes_no_escapes() {
    stylish::set_color_choice(ColorChoice::Always);
    assert_eq!(format!("{}", "x".red().bold().link("u")), "x");
    assert_eq!(Stream::Stderr.depth(), None);
    assert_eq!(stylish::stdout().color_choice(ColorChoice::Always).depth(), None);
    assert_eq!(
        Environment::from_vars([("FORCE_COLOR", "3")]).detect(ColorChoice::Auto, true),
        None
    );

    let mut out = stylish::io::Auto::with_choice(Vec::new(), ColorChoice::Always);
    stylish::write!(out, "{:(fg=red)}", "x").unwrap();
    assert_eq!(out.get_ref(), b"x");
}

#[test]
fn back_ends_chosen_by_name_are_not_affected() {
    assert_eq!(stylish::ansi::format!("{}", "x".red()), "\x1b[31mx\x1b[0m");
}
