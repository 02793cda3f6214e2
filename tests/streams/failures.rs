//! Pipes that close, disks that fill and values that panic.

use std::io::{BufRead, BufReader, ErrorKind};
use std::panic::catch_unwind;
use std::process::{Command, Output, Stdio};

use stylish::{ColorChoice, Stylize};

use crate::child::{child, own_output};

/// The status and standard error, which are the same with and without colour.
fn into_head(mut command: Command) -> (Option<i32>, String) {
    let plain = read_one_line(&mut command);
    assert_eq!(read_one_line(command.env("FORCE_COLOR", "1")), plain);
    plain
}

/// Reads standard output up to the line `y` and closes it, as `head` would.
fn read_one_line(command: &mut Command) -> (Option<i32>, String) {
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    assert!(lines.any(|line| ["y", "\x1b[1my\x1b[0m"].contains(&&*line.unwrap())));
    drop(lines);
    let Output { status, stderr, .. } = child.wait_with_output().unwrap();
    (status.code(), String::from_utf8(stderr).unwrap())
}

#[test]
fn println_into_head_stops_without_a_message_and_runs_destructors() {
    struct Summary;

    impl Drop for Summary {
        fn drop(&mut self) {
            stylish::println!("done");
            stylish::eprint!("tidied");
        }
    }

    let command = child(|| {
        let _summary = Summary;
        loop {
            stylish::println!("{:(bold)}", "y");
        }
    });
    assert_eq!(into_head(command), (Some(101), "tidied".into()));
}

#[test]
fn print_with_no_line_feed_stops_too() {
    let command = child(|| {
        stylish::println!("y");
        loop {
            stylish::print!("y");
        }
    });
    assert_eq!(into_head(command), (Some(101), String::new()));
}

#[test]
fn write_into_head_returns_the_error() {
    let command = child(|| {
        let mut errors = std::iter::repeat_with(|| stylish::writeln!(stylish::stdout(), "y").err());
        assert_eq!(errors.find_map(|error| error).unwrap().kind(), ErrorKind::BrokenPipe);
    });
    assert_eq!(into_head(command), (Some(0), String::new()));
}

#[cfg(target_os = "linux")]
#[test]
fn other_failures_still_panic_with_their_cause() {
    let mut command = child(|| {
        std::panic::set_hook(Box::new(|info| println!("{info}")));
        stylish::eprintln!("lost");
    });
    let output = command.stderr(std::fs::File::create("/dev/full").unwrap()).output().unwrap();
    assert!(own_output(&output.stdout).contains("failed printing to stderr: No space left"));
}

#[test]
fn a_value_that_panics_leaves_style_and_link_closed() {
    let mut command = child(|| {
        stylish::set_color_choice(ColorChoice::Always);
        std::panic::set_hook(Box::new(|_| {}));
        for len in [1, 1020, 5000] {
            let text = "x".repeat(len);
            let value =
                text.red().link("u").fmt_with(|text, f| f.write_str(text).map(|()| panic!()));
            catch_unwind(|| stylish::println!("{value}")).unwrap_err();
            catch_unwind(|| stylish::eprintln!("{value}")).unwrap_err();
            catch_unwind(|| stylish::write!(stylish::stdout(), "{value}")).unwrap_err();
            catch_unwind(|| stylish::write!(stylish::stderr(), "{value}")).unwrap_err();
        }
        eprintln!();
        std::io::stdin().read_line(&mut String::new()).unwrap();
    });
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let stderr = BufReader::new(child.stderr.take().unwrap()).lines().next().unwrap().unwrap();
    // An exit would flush, and hide what had not reached the terminal.
    child.kill().unwrap();
    let stdout = child.wait_with_output().unwrap().stdout;
    let expected = [1, 1, 1020, 1020, 5000, 5000]
        .map(|len| stylish::ansi::format!("{}", "x".repeat(len).red().link("u")))
        .concat();
    assert_eq!(own_output(&stdout), expected);
    assert_eq!(stderr, expected);
}
