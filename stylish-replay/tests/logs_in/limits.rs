//! Input past each limit. Memory and time are tested on the whole process, in `stylish-cli`.

use crate::recording::{decode, numbered_lines, replay, text_on};

#[test]
fn counts_are_clamped() {
    assert_eq!(replay("a\x1b[4000000000Bb").text(), "a\n b");
    assert_eq!(replay("a\x1b[4000000000A\x1b[4000000000Db").text(), "b");
    assert_eq!(replay("a\x1b[4000000000b").text(), "a".repeat(1025));
    assert_eq!(replay("\x1b[400C".repeat(99) + "a").text(), " ".repeat(1024) + "a");
}

#[test]
fn extra_parameters_are_ignored() {
    assert_eq!(decode(format!("\x1b[{}1;3;4mx", ";".repeat(63))).markup(), "{bold|x}");
    assert_eq!(decode(format!("\x1b[{}1mx", "0".repeat(100_000))).markup(), "{bold|x}");
    assert_eq!(decode(format!("\x1b[3{};1mx", "0".repeat(100_000))).markup(), "{bold|x}");
}

#[test]
fn an_overlong_url_leaves_its_text() {
    let url = "u".repeat(9000);
    assert_eq!(replay(format!("\x1b]8;;u:1\x07a\x1b]8;;{url}\x07b")).markup(), "<u:1|a>b");
}

#[test]
fn an_endless_string_is_abandoned() {
    assert_eq!(decode(format!("a\x1b]{}after", "x".repeat(4 << 20))).text(), "aafter");
}

#[test]
fn old_links_give_way_to_new_ones() {
    let link = |name: usize| format!("\x1b]8;;{name}:{}\x07{name} ", "u".repeat(8000));
    let runs = replay((0..200).map(link).collect::<String>()).runs;
    assert_eq!(runs[0].link, None);
    for run in &runs[1..] {
        let name = str::from_utf8(&run.bytes).unwrap().trim_end();
        assert_eq!(run.link.as_ref().unwrap().split_once(':').unwrap().0, name);
    }
    assert!(runs.len() > 100);
}

#[test]
fn long_lines_stay_whole() {
    let line = "名 x".repeat(50_000) + "\n";
    assert!(replay(&line).text() == line);
    let striped = "\x1b[1mx\x1b[my".repeat(5000);
    assert!(replay(&striped) == decode(&striped));
}

#[test]
fn the_whole_window_can_be_rewritten() {
    let text = replay(numbered_lines(1000) + "\x1b[255AX").text();
    assert!(text == numbered_lines(1000).replace("line 745", "Xine 745"));
}

#[test]
fn runs_of_skipped_rows_are_shortened_once_there_have_been_many() {
    let text = text_on(80, 200, "\x1b[2J\x1b[101;1Hx".repeat(150) + &"\n".repeat(9) + "end");
    let (full, short) = ("\n".repeat(100) + "x\n", "\n\nx\n");
    assert!(text == full.repeat(100) + &short.repeat(50) + &"\n".repeat(8) + "end");
}
