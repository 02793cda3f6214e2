//! Gzip, other packings, and encodings.

use stylish_ci::{Encoding, Refusal};

use crate::samples::{ALL, GITHUB};
use crate::support::{KEEP, Outline, TIDY, feed, gzip, read, text};

fn numbers() -> String {
    (1..=30_000).map(|number| format!("line {number}\n")).collect()
}

#[test]
fn gzip_may_wrap_any_format() {
    for (_, log) in ALL {
        assert_eq!(text(gzip(log), TIDY), text(log, TIDY));
    }
    assert_eq!(text([gzip("a"), gzip(""), gzip("b\n"), vec![0; 9]].concat(), KEEP), "ab\n");
    assert_eq!(text(gzip(""), KEEP), "");
}

#[test]
fn cut_gzip_gives_what_it_holds_and_the_line() {
    let packed = gzip(numbers());
    let (text, warnings) = read(&packed[..packed.len() / 2], KEEP);
    assert!(numbers().starts_with(&text) && text.len() > numbers().len() / 3);
    let line = text.matches('\n').count() + 1;
    assert_eq!(warnings, [format!("line {line}: the gzip data is cut short here")]);
}

#[test]
fn a_wrong_checksum_or_a_trailer_is_reported() {
    let mut packed = gzip(numbers());
    let at = packed.len() - 6;
    packed[at] ^= 1;
    let warning = "line 30001: the gzip data is damaged, here or earlier";
    assert_eq!(read(packed, KEEP), (numbers(), vec![warning.into()]));
    let (text, warnings) = read([gzip("a\n"), b"more".to_vec()].concat(), KEEP);
    assert!(text == "a\n" && warnings[0].starts_with("line 2: what follows the gzip data"));
}

#[test]
fn what_is_not_unpacked_is_refused_with_the_command_that_does() {
    let mut tar = b"build.log".to_vec();
    tar.resize(257, 0);
    tar.extend(b"ustar\0");
    let files: [(&[u8], &str); 8] = [
        (b"BZh11AY&SY\n", "`bzip2 -dc`"),
        (b"BZh9\x17rE8P\x90\0\0\0\0", "`bzip2 -dc`"),
        (b"PK\x03\x04\n\0\0\0", "`unzip -p`"),
        (b"\xfd7zXZ\0\0\x04", "`xz -dc`"),
        (b"\x28\xb5\x2f\xfd\x04", "`zstd -dc`"),
        (b"\xff\xfe\0\0a\0\0\0", "`iconv -f UTF-32"),
        (&tar, "`tar -xOf`"),
        (&gzip(gzip("a")), "`gzip -dc`"),
    ];
    for (file, command) in files {
        for file in [file.to_vec(), gzip(file)] {
            let mut outline = Outline::default();
            let error = feed(&mut outline, file.chunks(1), KEEP).unwrap_err();
            assert!(
                error.get_ref().unwrap().is::<Refusal>() && error.to_string().contains(command)
            );
            assert!(outline.text.is_empty());
        }
    }
    assert!(
        feed(Outline::default(), [&gzip("a")[..10]], KEEP)
            .unwrap_err()
            .to_string()
            .contains("gzip")
    );
}

#[test]
fn utf_16_needs_no_name_inside_gzip_either() {
    for log in [GITHUB, &GITHUB[3..]] {
        for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            let bytes: Vec<u8> = log.encode_utf16().flat_map(to_bytes).collect();
            assert_eq!(text(&bytes, TIDY), text(GITHUB, TIDY));
            assert_eq!(text(gzip(bytes), TIDY), text(GITHUB, TIDY));
        }
    }
}

#[test]
fn a_code_page_needs_its_name() {
    let log = gzip(b"caf\xe9\n");
    assert_eq!(text(&log, KEEP.encoding("cp1252".parse().unwrap())), "café\n");
    assert_eq!(
        read(log, KEEP),
        ("caf\u{fffd}\n".into(), vec!["invalid UTF-8 is shown as U+FFFD".into()])
    );
}

#[test]
fn any_split_decodes_as_std_does() {
    let log = b"\xef\xbb\xbfplain text\n\xe2\x94\x80 more \xe2\x94 cut \xff end\xc3";
    for size in 1..=log.len() {
        let (outline, warnings) = feed(Outline::default(), log.chunks(size), KEEP).unwrap();
        assert_eq!(outline.text, String::from_utf8_lossy(&log[3..]).as_bytes());
        assert_eq!(warnings.len(), 1);
    }
}

#[test]
fn a_mark_at_the_start_of_a_later_line_is_dropped() {
    assert_eq!(text("a\n\u{feff}b\n", KEEP), "a\nb\n");
}

#[test]
fn returns_as_the_only_line_ends_get_a_warning() {
    assert!(read("one\rtwo\r", KEEP).1[0].contains("only line end is CR"));
    assert_eq!(text("one\rtwo\r", KEEP.replay(false)), "one\ntwo\n");
}

#[test]
fn windows_code_pages_are_named_by_number() {
    // As iconv encodes them.
    let pages: [(&str, &[u8], &str); 7] = [
        ("cp437", b"\xc9\xcd \x82\x9d", "╔═ é¥"),
        ("CP850", b"\xc9\xcd \x82\x9d", "╔═ éØ"),
        ("852", b"\xe4\x88", "ńł"),
        ("cp932", b"\x93\xfa\x96\x7b\x87\x40", "日本①"),
        ("cp936", b"\xd6\xd0\xce\xc4", "中文"),
        ("cp949", b"\xc7\xd1\x8c\x63", "한똠"),
        ("cp950", b"\xa4\xa4\xa4\xe5", "中文"),
    ];
    for (name, bytes, expected) in pages {
        let options = KEEP.encoding(name.parse().unwrap());
        assert_eq!(text([b"\x1b[1m", bytes].concat(), options), expected);
        assert_eq!(text(format!("\u{feff}{expected}"), options), expected);
    }
    assert!("cp1".parse::<Encoding>().is_err());
}
