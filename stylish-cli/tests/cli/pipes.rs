//! Input that is still being written, and output that nobody reads any more.

use std::io::Write;

use crate::command::{Folder, Outcome, read_through};

#[test]
fn lines_show_before_the_input_ends() {
    for args in [&["plain"][..], &["plain", "--no-replay"], &["html"]] {
        let folder = Folder::with(&[]);
        let mut child = folder.spawn(args);
        for line in ["#1", "#2 second"] {
            writeln!(child.stdin.as_ref().unwrap(), "{line}§").unwrap();
            read_through(child.stdout.as_mut().unwrap(), &format!("{line}§"));
        }
        Outcome::of(child).quiet();
    }
}

#[test]
fn a_broken_pipe_is_no_error() {
    let folder = Folder::with(&[("log", "line\n".repeat(200_000).as_bytes())]);
    for format in ["plain", "html", "ansi"] {
        let mut child = folder.spawn(&[format, "log"]);
        drop(child.stdout.take());
        Outcome::of(child).quiet();
    }
}

#[cfg(unix)]
#[test]
fn ctrl_c_ends_a_pipe_and_keeps_what_was_read() {
    use rustix::process::{Pid, Signal, kill_process};

    for args in [&["plain", "-", "next"][..], &["html"], &["html", "-o", "out"]] {
        let folder = Folder::with(&[("out", b""), ("next", b"never read")]);
        let mut child = folder.spawn(args);
        let mut stdin = child.stdin.take().unwrap();
        // Once it has taken more than a pipe holds, it is under way.
        stdin.write_all(&b"frame\r".repeat(200_000)).unwrap();
        stdin.write_all(b"\nheld back 50%").unwrap();
        kill_process(Pid::from_child(&child), Signal::INT).unwrap();
        let outcome = Outcome::once_ended(child);
        assert_eq!((outcome.status, &*outcome.stderr, folder.file_count()), (None, "", 2));
        let written = outcome.stdout + &folder.read("out");
        assert!(written.contains("held back 50%") && !written.contains("never read"), "{written}");
        assert_eq!(written.trim_end().ends_with("</html>"), args[0] == "html");
    }
}

#[cfg(unix)]
#[test]
fn an_interrupted_run_leaves_no_draft() {
    use rustix::process::{Pid, Signal, kill_process};

    let folder = Folder::with(&[("out", b"old")]);
    let mut child = folder.spawn(&["plain", "-o", "out"]);
    // Once it has taken more than a pipe holds, it is under way.
    let mut stdin = child.stdin.take().unwrap();
    stdin.write_all(&[b'\n'; 1 << 20]).unwrap();
    kill_process(Pid::from_child(&child), Signal::TERM).unwrap();
    assert_eq!(Outcome::of(child).status, None);
    assert_eq!((&*folder.read("out"), folder.file_count()), ("old", 1));
}
