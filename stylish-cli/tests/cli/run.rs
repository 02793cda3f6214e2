//! `stylish run`, and what else needs a terminal.

use std::io::Write;
use std::process::Child;

use pty_process::blocking::{Command, Pty};
use rustix::process::{Pid, Signal, kill_process};
use rustix::termios::{LocalModes, tcgetattr};

use crate::command::{Folder, Outcome, STYLISH, html_text, piped, read_through};

/// The arguments that run `script` and save it as `page`, under a title that gives nothing away.
fn run_script(script: &str) -> [&str; 9] {
    ["run", "-o", "page", "--title", "-", "--", "sh", "-c", script]
}

#[track_caller]
fn assert_saved(folder: &Folder, text: &str) {
    let page = folder.read("page");
    assert!(html_text(&page).contains(text), "{page}");
}

fn in_terminal(folder: &Folder, args: &[&str]) -> (Pty, Child) {
    let (terminal, slave) = pty_process::blocking::open().unwrap();
    terminal.resize(pty_process::Size::new(30, 91)).unwrap();
    let command =
        Command::new(STYLISH).args(args).current_dir(folder.path("")).env("TERM", "xterm");
    (terminal, command.spawn(slave).unwrap())
}

#[test]
fn a_failing_command_is_shown_and_saved() {
    let folder = Folder::with(&[]);
    let script =
        r"test -t 0 -a -t 1 -a -t 2 && printf 'working\r\033[K\033[31mbroken\n' >&2; exit 7";
    let outcome = folder.run(&run_script(script));
    assert_eq!((outcome.status, &*outcome.stdout), (Some(7), "working\r\x1b[K\x1b[31mbroken\r\n"));
    assert!(folder.read("page").contains(r#"<span class="s-red">broken</span>"#));
    assert!(!folder.read("page").contains("working"));
}

#[test]
fn no_shell_is_involved() {
    assert_eq!(piped(&["run", "--", "echo", "$HOME; *", "-o"], b"").quiet(), "$HOME; * -o\r\n");
}

#[test]
fn piped_input_arrives_whole_and_ends() {
    let input = format!("one\n{}", "x".repeat(9000));
    assert_eq!(piped(&["run", "wc", "-c"], input.as_bytes()).quiet().trim(), "9004");
}

#[test]
fn a_missing_command_leaves_the_old_page() {
    let folder = Folder::with(&[("page", b"old")]);
    folder.run(&["run", "-o", "page", "--", "./missing"]).assert_says(127, &["./missing"]);
    assert_eq!((&*folder.read("page"), folder.file_count()), ("old", 1));
}

#[test]
fn a_process_left_running_is_not_waited_for() {
    let folder = Folder::with(&[]);
    folder.run(&run_script("trap '' HUP; sleep 600 & echo $! >pid; echo left")).quiet();
    let pid = Pid::from_raw(folder.read("pid").trim().parse().unwrap()).unwrap();
    kill_process(pid, Signal::KILL).unwrap();
    assert_saved(&folder, "left");
}

#[test]
fn a_signal_is_passed_on() {
    for signal in [Signal::INT, Signal::TERM] {
        let folder = Folder::with(&[]);
        let mut child = folder.spawn(&run_script("echo ready; exec sleep 60"));
        read_through(child.stdout.as_mut().unwrap(), "ready");
        kill_process(Pid::from_child(&child), signal).unwrap();
        assert_eq!(Outcome::of(child).status, Some(128 + signal.as_raw()));
        assert_saved(&folder, "ready");
    }
}

#[test]
fn the_command_gets_the_size_and_keys_of_the_terminal() {
    let folder = Folder::with(&[]);
    let script = "trap 'echo caught; exit 3' INT; stty size; while :; do sleep 0.1; done";
    let (mut terminal, mut child) = in_terminal(&folder, &run_script(script));
    read_through(&mut terminal, "30 91");
    terminal.write_all(b"\x03").unwrap();
    read_through(&mut terminal, "page");
    assert_eq!(child.wait().unwrap().code(), Some(3));
    assert_saved(&folder, "caught");
    assert!(tcgetattr(&terminal).unwrap().local_modes.contains(LocalModes::ICANON));
}

#[test]
fn a_long_conversion_shows_progress() {
    // A sparse file, far larger than can be converted before the first progress line.
    let folder = Folder::with(&[]);
    std::fs::File::create(folder.path("log")).unwrap().set_len(10_000_000_000).unwrap();
    let (mut terminal, mut child) = in_terminal(&folder, &["plain", "log", "-o", "out"]);
    let shown = read_through(&mut terminal, "% of 10000 MB");
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(shown.starts_with("\rConverting ["), "{shown:?}");
}
