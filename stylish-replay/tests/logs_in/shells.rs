//! Recordings of shells and other programs, beside the text that xterm.js shows for them.

use std::fs;

use crate::recording::{replay, text_on};

fn read(name: &str) -> String {
    fs::read_to_string(format!("{}/tests/logs/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn trimmed(text: &str) -> Vec<&str> {
    text.trim_end().lines().map(str::trim_end).collect()
}

#[test]
fn recordings_on_a_terminal_of_their_size() {
    for name in
        ["fish-partial-line", "zsh-partial-line", "script-bash", "script-fish", "script-zsh"]
    {
        let text = text_on(80, 24, read(&format!("{name}.80x24.log")));
        assert_eq!(trimmed(&text), trimmed(&read(&format!("{name}.80x24.txt"))), "{name}");
    }
}

#[test]
fn recordings_that_need_no_size() {
    let shells = ["fish-partial-line", "zsh-partial-line", "script-fish", "script-zsh"];
    let others = ["man-overstrike", "ls-hyperlink"].map(String::from);
    for name in shells.map(|shell| format!("{shell}.80x24")).into_iter().chain(others) {
        let text = replay(read(&format!("{name}.log"))).text();
        assert_eq!(trimmed(&text), trimmed(&read(&format!("{name}.txt"))), "{name}");
    }
}

#[test]
fn a_partial_line_survives_any_mark_at_any_width() {
    let marks = [("%", " \r"), ("<EOL>", "     \r"), ("", "\r"), ("⏎", "⏎ \r"), ("¶", "¶ \r")];
    for (mark, after) in marks {
        for columns in [30, 80, 213] {
            for out in ["", "o", "out", &"long ".repeat(70)[..349]] {
                let log = format!("one\n{out}{mark:columns$}\r{after}\x1b[J$ ls\n");
                let partial = if out.is_empty() { String::new() } else { format!("{out}{mark}\n") };
                let expected = format!("one\n{partial}$ ls\n");
                assert_eq!(replay(&log).text(), expected, "{log:?}");
                assert_eq!(text_on(columns as u16, 24, &log), expected, "{log:?}");
            }
        }
    }
}

#[test]
fn padded_progress_is_no_partial_line() {
    for next in ["\r\x1b[K", "\r   \r", "\r  next\r\x1b[K", "\r\x1b[J", "\r  \x1b[2K\r"] {
        assert_eq!(replay(format!("{:80}{next}done", "50%")).text().trim_end(), "done", "{next:?}");
    }
    assert_eq!(replay(format!("{:80}\r  \nend", "abcd")).text(), format!("{:80}\nend", "  cd"));
}

#[test]
fn the_width_of_a_prompt_leaves_output_alone() {
    let table = format!("{:40}second column\n", "first column");
    let log = format!("{:40}\r \r\x1b[J$ \x1b[?2004hls\x1b[?2004l\n{table}", "%");
    assert_eq!(replay(log).text(), format!("$ ls\n{table}"));
}
