//! One document through each back end.

use stylish::{Render, Stylize};

fn document() -> stylish::String {
    stylish::format!(
        "{:(fg=red,bold)}: {:(italic)} {:>6.1(fg=#ff8800,bg=236)}\n\
         {:(underline=curly,ul=yellow,link=url$)} {:(reverse)} {}\n{:s}\n",
        "error",
        "a<b & \"c\"",
        2.25,
        "docs",
        "reversed",
        "chained".faint().strike(),
        crate::render::colored().bind(&crate::render::nested()),
        url = "https://example.com/?a=1&b=2",
    )
}

#[test]
fn ansi() {
    insta::assert_snapshot!(stylish::ansi::format!("{:s}", document()).replace('\x1b', "␛"));
}

#[test]
fn plain() {
    insta::assert_snapshot!(stylish::plain::format!("{:s}", document()));
}

#[test]
fn html() {
    insta::assert_snapshot!(stylish::html::format!("{:s}", document()));
}
