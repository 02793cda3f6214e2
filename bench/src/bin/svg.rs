//! Real logs to SVG, beside anstyle-svg: the time, and the size of the file.
//!
//! anstyle-svg does not replay, and so would draw every frame of a progress bar. Both are given
//! each log as it is, and then as the replay leaves it.

use std::fs;
use std::hint::black_box;
use std::io::Write;
use std::path::Path;

use stylish::ansi::Replay;
use stylish::svg::Image;
use stylish_bench::{Contender, html_text, race};

const ROUNDS: u32 = 150;

fn replay<W: stylish::io::Write>(log: &str, writer: W) -> W {
    let mut replay = Replay::new(writer);
    replay.write_all(log.as_bytes()).unwrap();
    replay.finish().unwrap()
}

fn ours(log: &str) -> String {
    String::from_utf8(replay(log, Image::new(Vec::new())).finish().unwrap()).unwrap()
}

fn theirs(log: &str) -> String {
    anstyle_svg::Term::new().render_svg(log)
}

fn compare(name: &str, log: &str, shown: &str) {
    let [our_file, their_file] = [ours(log), theirs(log)];
    let last_word = shown.split_whitespace().next_back().unwrap();
    for file in [&our_file, &their_file] {
        assert!(html_text(file).contains(last_word), "{name} lacks {last_word:?}");
    }
    let mut contenders = [
        Contender::new("stylish", || drop(black_box(ours(black_box(log))))),
        Contender::new("anstyle-svg", || drop(black_box(theirs(black_box(log))))),
    ];
    let times = race(&mut contenders, 1, ROUNDS);
    let size = our_file.len() as f64 / their_file.len() as f64;
    println!("{name:26} time {:.2} x   size {size:.2} x", times[0] / times[1]);
}

fn main() {
    let own_logs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../stylish-cli/tests/logs");
    let folder = std::env::args_os().nth(1).map_or(own_logs, Into::into);
    let mut paths: Vec<_> =
        fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "log"));
    paths.sort();
    for path in paths {
        let name = path.file_stem().unwrap().to_string_lossy();
        let log = fs::read_to_string(&path).unwrap();
        let shown = fs::read_to_string(path.with_extension("txt")).unwrap();
        compare(&name, &log, &shown);
        let replayed = replay(&log, stylish::io::ansi(Vec::new())).finish().unwrap();
        compare(&format!("{name}, replayed"), &String::from_utf8(replayed).unwrap(), &shown);
    }
}
