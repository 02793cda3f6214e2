//! Secrets that a log asks to have masked.

use std::io::Write;

use stylish_ci::{Format, Options, Reader, Refusal};

use crate::samples::MASKED;
use crate::support::{KEEP, Outline, TIDY, feed, outline, styled, text, timed};

/// The lines after the command that names `secret`.
fn after(secret: &str, lines: &str) -> String {
    let shown = styled(&format!("::add-mask::{secret}\n{lines}"), TIDY);
    shown.strip_prefix("::add-mask::***\n").unwrap().into()
}

#[test]
fn a_secret_is_masked_from_its_command_on() {
    let expected = "\
<closed>Log in
hunter2 is no secret yet
::add-mask::***
as ***, or hunter3
(Error)*** was refused
</>";
    assert_eq!(outline(MASKED), expected);
    assert_eq!(text(MASKED, KEEP).matches("hunter2").count(), 4);
    assert_eq!(text(MASKED, TIDY.mask(false)).matches("hunter2").count(), 4);
}

#[test]
fn every_command_is_found_in_every_wrapping() {
    let record = |text| {
        format!(
            "{{\"log\":\"{text}\\n\",\"stream\":\"stdout\",\"time\":\"2026-01-01T00:00:00Z\"}}\n"
        )
    };
    let logs = [
        "  \x1b[1m::add-mask::hunter2\x1b[0m\nhunter2\n".into(),
        "5%\r\x1b[K::add-mask::hunter2\n\x1b[1A\x1b[2Khunter2\n".into(),
        "\x1b(B\x1b[m::add-mask::hunter2\r5%\nhunter2\n".into(),
        "##[add-mask]hunter2\nhunter2\n".into(),
        "##vso[task.setsecret]hunter2\nhunter2\n".into(),
        "##vso[task.setvariable variable=a;isSecret=true]hunter2\nhunter2\n".into(),
        "##[section]Starting: a\n  ##vso[task.setSecret]hunter2\nhunter2\n".into(),
        "::group::a\n::ADD-MASK::hunter2\nhunter2\n".into(),
        "web-1  | ::add-mask::hunter2\ndb-1  | hunter2\n".into(),
        "a\tb\t2026-01-01T00:00:00.0000000Z ::add-mask::hunter2\nhunter2\n".into(),
        record("::add-mask::hunter2") + &record("hunter2"),
        "{\"version\":2,\"width\":9,\"height\":9}\n[0,\"o\",\"::add-\"]\n[0,\"o\",\"mask::hun\"]\n\
         [0,\"o\",\"ter2\\r\\nwrap: hunter2\\r\\n\"]\n"
            .into(),
        "a line\n".repeat(50_000) + "::add-mask::hunter2\nhunter2\n",
    ];
    for log in logs {
        let shown = outline(&log);
        assert!(shown.contains("***\n") && !shown.contains("ter2"), "{shown}");
    }
    let raw = "job\tstep\t2026-01-01T00:00:00.0000000Z ::add-mask::hunter2\nhunter2";
    assert!(text(raw, TIDY.format(Format::Raw)).ends_with("::add-mask::***\n***"));
}

#[test]
fn the_echo_of_a_script_and_an_empty_command_mask_nothing() {
    for log in
        ["echo \"::add-mask::$KEY\"\n$KEY\"\n", "::add-mask::\na b\n", "::add-mask::***\n*****\n"]
    {
        assert_eq!(text(log, TIDY), log);
    }
}

#[test]
fn styles_redraws_and_links_do_not_hide_a_secret() {
    assert_eq!(after("hunter2", "\x1b[1mhun\x1b[31mter2!"), r"\e[1m***\e[31m!\e[0m");
    assert_eq!(after("hunter2", "xxxter2\rhun\nhunter"), "***\nhunter");
    let link = |url: &str| format!("\x1b]8;;https://a/{url}\x07here\x1b]8;;\x07");
    assert_eq!(after("a b/c", &link("?key=a%20b/c")), "here");
    assert_eq!(after("a b/c", &link("d")), styled(&link("d"), KEEP));
    assert_eq!(after("a b/c", "https://a/?key=a%20b%2Fc"), "https://a/?key=***");
}

#[test]
fn a_secret_is_masked_in_json() {
    assert_eq!(after(r#"a"b\c"#, r#"{"key":"a\"b\\c"}"#), r#"{"key":"***"}"#);
}

#[test]
fn a_secret_may_have_several_lines_and_any_length() {
    assert_eq!(after("first%0D%0A  second 100%25", "first, second 100%"), "***, ***");
    let long: String = (0..3000).map(|number| format!("é{number}")).collect();
    assert_eq!(after(&long, &format!("<{long}> é2999")), "<***> é2999");
}

#[test]
fn any_secrets_are_masked_as_a_search_of_the_whole_text_would() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let mut word = |most| -> Vec<char> {
            (0..random.usize(1..most)).map(|_| random.choice(['a', 'b', 'c']).unwrap()).collect()
        };
        let (secrets, line) = ([word(4), word(6), word(6)], word(40));
        let is_secret = |at: usize| {
            let covers = |secret: &Vec<char>, start| {
                line[start..].starts_with(secret) && at < start + secret.len()
            };
            secrets.iter().any(|secret| (0..=at).any(|start| covers(secret, start)))
        };
        let mut expected = String::new();
        let mut log: String = secrets
            .iter()
            .map(|secret| format!("::add-mask::{}\n", String::from_iter(secret)))
            .collect();
        for (at, letter) in line.iter().enumerate() {
            log += &format!("{}{letter}", random.choice(["", "", "\x1b[1m", "\x1b[m"]).unwrap());
            if !is_secret(at) {
                expected.push(*letter);
            } else if at == 0 || !is_secret(at - 1) {
                expected += "***";
            }
        }
        let options = Options::terminal(7, 9).replay(random.bool());
        let (shown, _) = timed(log.as_bytes().chunks(random.usize(1..20)), options);
        assert_eq!(shown.lines().last(), Some(&*expected), "{log:?}");
    }
}

#[test]
fn a_stall_does_not_show_half_a_secret() {
    let mut reader = Reader::new(Outline::default(), TIDY.replay(false));
    reader.write_all(b"::add-mask::hunter2\nlogin hun").unwrap();
    reader.tick().unwrap();
    assert!(reader.get_ref().text.ends_with(b"\nlogin "));
    reader.write_all(b"ter2\n").unwrap();
    assert!(reader.finish().unwrap().0.text.ends_with(b"\nlogin ***\n"));
}

#[test]
fn a_command_line_is_masked_too() {
    let reader = Reader::new(Outline::default(), Options::terminal(80, 24));
    let line = "sh -c 'echo ::add-mask::hunter2; echo ::add-mask::$1 hunter2'";
    assert_eq!(reader.masked(line), line.replace("hunter2", "***"));
}

#[test]
fn more_secrets_than_can_be_held_stop_the_reading() {
    let many: String = (0..3000).map(|number| format!("::add-mask::{number:x<200}\n")).collect();
    for log in [many, format!("::add-mask::{}\n", "x".repeat(300_000))] {
        let error = feed(Outline::default(), [log.as_bytes()], TIDY).unwrap_err();
        assert!(error.get_ref().unwrap().is::<Refusal>() && error.to_string().contains("mask"));
    }
}
