//! Escapes inside data, on the standard streams.

use stylish::Style;
use stylish::io::Write;

use crate::child::{child, stdout_of};

#[test]
fn escapes_in_text_follow_the_stream_once_that_is_asked_for() {
    let mut command = child(|| {
        let data = "\x1b[38;2;255;0;0ma\x1b[0m";
        stylish::println!("{data}");
        stylish::adapt_escapes(true);
        stylish::println!("{data}{:(bold)}", "b");
        stylish::writeln!(stylish::stdout(), "{data}").unwrap();
        for part in data.as_bytes().chunks(3) {
            stylish::print!("{}", str::from_utf8(part).unwrap());
        }
        for part in data.as_bytes().chunks(2) {
            stylish::stdout().write_all(part, Style::new()).unwrap();
        }
        stylish::stdout().finish().unwrap();
        stylish::adapt_escapes(false);
        stylish::println!("\x1b[K");
    });
    let raw = "\x1b[38;2;255;0;0ma\x1b[0m";
    assert_eq!(stdout_of(&mut command), format!("{raw}\nab\na\naa\x1b[K\n"));
    let red = "\x1b[91ma\x1b[0m";
    assert_eq!(
        stdout_of(command.env("FORCE_COLOR", "1").env("TERM", "xterm")),
        format!("{raw}\n{red}\x1b[1mb\x1b[0m\n{red}\n{red}{red}\x1b[K\n")
    );
}

#[test]
fn long_text_and_long_sequences_keep_their_characters() {
    fn text() -> String {
        "日".repeat(9000)
    }
    let mut command = child(|| {
        stylish::adapt_escapes(true);
        stylish::print!("\x1b{0}\x1b]0;{0}", text());
        stylish::println!("\x07end");
    });
    assert_eq!(stdout_of(&mut command), text() + "end\n");
    assert_eq!(
        stdout_of(command.env("FORCE_COLOR", "1")),
        format!("\x1b{0}\x1b]0;{0}\x07end\n", text())
    );
}
