//! What `html`, `plain` and `ansi` write.

use std::fs;

use crate::command::{Folder, html_text, piped, recorded};

/// Expands tabs and trims lines, as in the `.txt` files.
fn as_shown(text: &str) -> String {
    let expand = |line: &str| {
        line.chars().fold(String::new(), |shown, character| match character {
            '\t' => format!("{shown}{}", " ".repeat(8 - shown.chars().count() % 8)),
            _ => shown + character.encode_utf8(&mut [0; 4]),
        })
    };
    text.lines().map(|line| expand(line).trim_end().to_owned() + "\n").collect()
}

#[test]
fn real_logs_show_what_a_terminal_showed() {
    let paths = fs::read_dir(recorded("")).unwrap().map(|entry| entry.unwrap().path());
    let logs: Vec<_> =
        paths.filter(|path| path.extension().is_some_and(|ext| ext == "log")).collect();
    assert!(!logs.is_empty());
    let folder = Folder::with(&[]);
    for log in logs {
        let expected = fs::read_to_string(log.with_extension("txt")).unwrap();
        let log = log.to_str().unwrap();
        assert_eq!(as_shown(&folder.run(&["plain", log]).quiet()), expected, "{log}");

        let html = folder.run(&["html", "--fragment", log]).quiet();
        assert_eq!(as_shown(&html_text(&html)), expected, "{log}");

        folder.run(&["ansi", log, "-o", "clean"]).quiet();
        let through_ansi = folder.run(&["plain", "--no-replay", "clean"]).quiet();
        assert_eq!(as_shown(&through_ansi), expected, "{log}");
    }
}

#[test]
fn ansi_has_only_styles_and_links_even_in_a_pipe() {
    let log = b"\x1b]0;title\x07\x1b[?25l50%\r\x1b[K\x1b[01;31mno\x1b[m\r\n";
    assert_eq!(piped(&["ansi"], log).quiet(), "\x1b[31;1mno\x1b[0m\n");
}

#[test]
fn replay_options() {
    assert_eq!(piped(&["plain", "--no-replay"], b"10%\r99%\n").quiet(), "10%\n99%\n");
    assert_eq!(piped(&["plain", "--columns", "4"], b"abcdef\rX\n").quiet(), "abcdXf\n");
}

#[test]
fn html_options() {
    let html = |args: &[&str]| {
        let log = b"\x1b[31ma<b\x1b[m\x1b]8;;file:///x\x07c";
        piped(&[&["html"], args].concat(), log).quiet()
    };
    assert_eq!(html(&["--fragment", "--inline"]), r#"<span style="color:red">a&lt;b</span>c"#);
    assert_eq!(html(&["--fragment"]), r#"<span class="s-red">a&lt;b</span>c"#);
    assert!(piped(&["css"], b"").quiet().contains(".s-red"));
    assert!(html(&["--title", "<T>"]).contains("<title>&lt;T&gt;</title>"));
    assert!(html(&["--file-links"]).contains(r#"href="file:///x""#));
    assert_eq!(html(&["--theme", "auto"]), html(&[]));
    assert_ne!(html(&["--theme", "dark"]), html(&["--theme", "light"]));
}

#[test]
fn each_log_has_a_terminal_and_a_line_of_its_own() {
    let folder = Folder::with(&[("a", b"\x1b[1mone\x1b]0;"), ("b", b"\x1b[A\x1b[2Ktwo\n")]);
    let outcome = folder.run(&["ansi", "a", "b", "b"]);
    outcome.assert_says(0, &["warning: a: line 1"]);
    assert_eq!(outcome.stdout, "\x1b[1mone\x1b[0m\ntwo\ntwo\n");
}

#[test]
fn bad_usage_exits_with_2() {
    for args in [
        &["pdf"][..],
        &["plain", "--columns", "0"],
        &["plain", "--encoding", "x"],
        &["plain", "--format", "x"],
        &["plain", "--rows", "0"],
        &["run"],
    ] {
        assert_eq!(piped(args, b"").status, Some(2), "{args:?}");
    }
}

#[test]
fn help_and_completions() {
    assert!(piped(&["--help"], b"").quiet().contains("stylish run -o build.html -- cargo build"));
    assert!(piped(&["completions", "bash"], b"").quiet().contains("--no-replay"));
}
