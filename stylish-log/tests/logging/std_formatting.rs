//! Styled values behind std's formatting and its adapters, with colour forced on.

use std::fmt::{self, Display, Formatter, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

use stylish::{ColorChoice, Stylize, io};
use stylish_log::{Layer, Level};
use tracing_subscriber::prelude::*;

use crate::memory::{Memory, Shown, logger, say};
use crate::process::{child, stderr_of};

/// Changes each piece of text on its way to a formatter.
struct Adapter<'a, 'f>(&'a mut Formatter<'f>, fn(&str) -> String);

impl Write for Adapter<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.write_str(&self.1(text))
    }
}

fn adapted(value: impl Display, change: fn(&str) -> String) -> impl Display {
    Shown(move |f: &mut Formatter<'_>| write!(Adapter(f, change), "{value}"))
}

/// Checks the HTML for `message`, through the logger and through the layer.
#[track_caller]
fn check(message: impl Display, expected: &str) {
    let [from_log, from_tracing] = [(); 2].map(|()| Memory::default());
    say(&logger(io::html(from_log.clone())), &message);
    let layer = Layer::new(io::html(from_tracing.clone())).filter(Level::Info);
    let subscriber = tracing_subscriber::registry().with(layer);
    tracing::subscriber::with_default(subscriber, || tracing::info!(target: "t", "{message}"));
    for out in [from_log, from_tracing] {
        assert_eq!(out.text().split_once("t</span>: ").unwrap().1.trim_end(), expected);
    }
}

#[test]
fn styles_survive_and_no_escape_leaks() {
    let Some(mut command) = child(|| {
        stylish::set_color_choice(ColorChoice::Always);
        let red = |text: &str| format!("<span style=\"color:red\">{text}</span>");

        // The indent is the adapter's own text, and so may take the value's style.
        let one = Shown(|f: &mut Formatter<'_>| write!(f, "{:#?}", vec![1.red()]));
        check(one, &format!("[\n    {},\n    ]", red("    1")));
        check(adapted("a".red(), str::to_uppercase), &red("A"));
        check(Shown(|f: &mut Formatter<'_>| f.write_str(&"a".red().to_string())), "a");
        check(
            adapted("a/b".link("https://x/y"), |text| text.replace('/', "-")),
            "<a href=\"https://x/y\">a-b</a>",
        );

        let failing = Shown(|f: &mut Formatter<'_>| f.write_str("a").inspect(|()| panic!("value")));
        let failing = failing.red().link("https://x/");
        assert!(catch_unwind(AssertUnwindSafe(|| check(failing, ""))).is_err());
        check(format_args!("{}", String::from("after")), "after");

        // A record made while a styled value is being written is not part of that value.
        let inner = Memory::default();
        let logging = Shown(|f: &mut Formatter<'_>| {
            say(&logger(io::html(inner.clone())), format_args!("in{}", "ner".red()));
            f.write_str("outer")
        });
        check(logging.bold(), "<span style=\"font-weight:bolder\">outer</span>");
        assert!(inner.text().ends_with(&format!("t</span>: in{}\n", red("ner"))));
    }) else {
        return;
    };
    assert_eq!(stderr_of(&mut command), "");
}
