//! Docker and CRI.

use crate::samples::{CRI, DOCKER};
use crate::support::{KEEP, TIDY, read, text, times};

#[test]
fn the_parts_of_a_line_are_joined_within_their_stream() {
    assert_eq!(times(DOCKER), "@0.5 ready\n@2 between\n@1 one half, and the other\n");
    assert_eq!(times(CRI), "@0.5 ready\n@2 between\n@1 one half, and the other\n@4 \n");
}

#[test]
fn docker_gives_the_output_that_it_holds() {
    assert_eq!(text(DOCKER, KEEP), "ready\nbetween\none half, and the other\n");
    let unended = r#"{"time":"2026-01-01T00:00:00Z","stream":"stderr","log":"no end"}"#;
    assert_eq!(text(unended, KEEP), "no end");
}

#[test]
fn the_prefix_of_cri_is_visible_text() {
    let log = "2026-01-01T00:00:00Z stdout F 5%\rdone\n";
    assert_eq!(text(log, KEEP), "2026-01-01T00:00:00Z stdout F done\n");
    assert_eq!(
        text(CRI.replace('\n', "\r\n"), TIDY),
        "ready\nbetween\none half, and the other\n\n"
    );
}

#[test]
fn a_cri_record_may_have_more_tags() {
    let tagged = CRI.replace(" P ", " P:x ").replace(" F ", " F:x:y ");
    assert_eq!(times(&tagged), times(CRI));
}

#[test]
fn a_first_line_that_is_cut_anywhere_spoils_only_itself() {
    let rest = "between\none half, and the other\n";
    let record = r#"{"log":"say \"ready\"\n","stream":"stdout","time":"2026-01-01T00:00:00Z"}"#;
    let log = format!("{record}{}", &DOCKER[DOCKER.find('\n').unwrap()..]);
    for cut in 1..=record.len() {
        let (text, warnings) = read(&log[cut..], KEEP);
        assert_eq!(warnings, ["line 1: this is no valid record of Docker's JSON log"], "{cut}");
        assert!(text.ends_with(rest), "{text}");
        if cut <= record.find("ready").unwrap() {
            assert!(text.contains("ready\"\n") && !text.contains("stream"), "{text}");
        }
    }
    assert_eq!(text(&CRI[40..], TIDY), format!("ut F ready\n{rest}\n"));
}
