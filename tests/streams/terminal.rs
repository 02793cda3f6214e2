//! What the streams learn of a terminal.

use std::io::Write;

use stylish::Stylize;
use stylish::io::Auto;

use crate::child::{child, stdout_of};

#[test]
fn links_follow_the_terminal_unless_the_writer_says_otherwise() {
    let mut command = child(|| {
        let link = "a".link("u");
        stylish::println!("{link}");
        println!("{link}");
        let (stream, auto) = (stylish::stdout, || Auto::new(std::io::stdout()));
        stylish::writeln!(stream(), "{link}").unwrap();
        stylish::writeln!(auto(), "{link}").unwrap();
        writeln!(stream().into_std(), "{}", stylish::ansi::format!("{link}")).unwrap();
        for enabled in [false, true] {
            stylish::writeln!(stream().links(enabled), "{link}").unwrap();
            stylish::writeln!(auto().links(enabled), "{link}").unwrap();
        }
    });
    let (bare, linked) = ("a\n", "\x1b]8;;u\x1b\\a\x1b]8;;\x1b\\\n");
    assert_eq!(stdout_of(&mut command), bare.repeat(9));
    command.env("FORCE_COLOR", "1");
    for (term, detected) in [("xterm", linked), ("linux", bare), ("vt100", bare)] {
        let expected = [detected.repeat(5), bare.repeat(2), linked.repeat(2)].concat();
        assert_eq!(stdout_of(command.env("TERM", term)), expected, "{term}");
    }
}

fn print_widths() {
    println!("{:?} {:?}", stylish::stdout().width(), stylish::stderr().width());
}

#[test]
fn a_pipe_has_no_width_but_that_of_columns() {
    let mut command = child(print_widths);
    assert_eq!(stdout_of(&mut command), "None None\n");
    assert_eq!(stdout_of(command.env("COLUMNS", "0")), "None None\n");
    assert_eq!(stdout_of(command.env("COLUMNS", "wide")), "None None\n");
    assert_eq!(stdout_of(command.env("COLUMNS", "60")), "Some(60) Some(60)\n");
}

#[cfg(unix)]
#[test]
fn each_stream_has_its_own_width() {
    use std::os::fd::AsFd;

    let mut command = child(print_widths);
    let (terminal, pts) = pty_process::blocking::open().unwrap();
    terminal.resize(pty_process::Size::new(24, 57)).unwrap();
    command.stderr(pts.as_fd().try_clone_to_owned().unwrap());
    assert_eq!(stdout_of(&mut command), "None Some(57)\n");
    assert_eq!(stdout_of(command.env("COLUMNS", "60")), "Some(60) Some(57)\n");
}

/// Windows hands out low handles first, so a leak shows in the value of the next one.
#[cfg(windows)]
#[test]
fn detection_on_a_console_leaks_no_handles() {
    use std::os::windows::io::AsRawHandle;
    use std::os::windows::process::CommandExt;

    const CREATE_NO_WINDOW: u32 = 0x0800_0000;

    let mut command = child(|| {
        let open = || std::fs::File::options().read(true).write(true).open("CONOUT$").unwrap();
        let console = open();
        assert!(std::io::IsTerminal::is_terminal(&console));
        (0..1000).for_each(|_| drop(Auto::new(&console)));
        assert!(open().as_raw_handle().addr() < console.as_raw_handle().addr() + 1000);
    });
    // This flag gives the child a console of its own.
    let output = command.creation_flags(CREATE_NO_WINDOW).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
fn layout_in_std_macros_follows_detection() {
    let mut command = child(|| {
        let cut = stylish::layout::truncate("日本語".red(), 4);
        assert_eq!(stylish::layout::width(&cut), 3);
        println!("{}|", stylish::layout::pad(cut, 4, std::fmt::Alignment::Left));
    });
    assert_eq!(stdout_of(&mut command), "日… |\n");
    assert_eq!(stdout_of(command.env("FORCE_COLOR", "1")), "\x1b[31m日…\x1b[0m |\n");
}
