//! The kinds of log that make a replay work in different ways.

use std::fs;

pub struct Kind {
    pub name: &'static str,
    pub log: Vec<u8>,
    /// The width of the terminal that it was made for.
    pub columns: u16,
}

pub fn all() -> Vec<Kind> {
    let kind = |name, log, columns| Kind { name, log, columns };
    let shells =
        ["bash", "zsh", "fish"].map(|shell| recorded("replay", &format!("script-{shell}.80x24")));
    vec![
        kind("overstrike", recorded("replay", "man-overstrike"), 120),
        kind("shell recordings", shells.concat(), 80),
        kind("tqdm", recorded("cli", "tqdm"), 132),
        kind("padded rows", recorded("cli", "cargo-nextest"), 120),
        kind("links", recorded("replay", "ls-hyperlink"), 120),
        kind("CJK", cjk(), 80),
    ]
}

fn recorded(package: &str, name: &str) -> Vec<u8> {
    let root = concat!(env!("CARGO_MANIFEST_DIR"), "/..");
    fs::read(format!("{root}/stylish-{package}/tests/logs/{name}.log")).unwrap()
}

/// Messages of which some wrap, between frames of a progress display that overwrite each other.
fn cjk() -> Vec<u8> {
    let messages = [
        "依存関係を解決しています。",
        "正在编译第三方库，请稍候。",
        "테스트를 실행하는 중입니다. ",
    ];
    let line = |number: usize| {
        let message = messages[number % 3].repeat(1 + number % 4);
        format!("処理中 {number:3}%\r\x1b[32m完了\x1b[0m {message}\r\n")
    };
    (0..100).map(line).collect::<String>().into_bytes()
}
