//! Any bytes are read in any format without a panic, and give the same text, annotations and
//! warnings however they are split.

#![no_main]

use std::io::{self, Write};

use stylish::Style;
use stylish::io::Annotation;
use stylish_ci::{Format, Markup, Options, Reader};

/// The bytes from 0xC0 stand for these, which a fuzzer would take too long to find.
const WORDS: [&[u8]; 61] = [
    b"2026-01-01T00:00:00.0000000Z ",
    b"2026-01-01T00:00:07.0000000Z ",
    b"job\tstep\t",
    b"job\tUNKNOWN STEP\t",
    b"##[group]",
    b"##[group]Run ",
    b"##[endgroup]\n",
    b"##[error]",
    b"##[start-action display=a;id=b]\n",
    b"::warning file=a,line=1::%0A",
    b"##[section]Starting: a\n",
    b"##[section]Finishing: a\n",
    b"##vso[task.logissue type=error;]",
    b"2026-01-01T00:00:00.000000Z 01O",
    b"section_start:1:a",
    b"section_end:2:a",
    b"[collapsed=true]",
    b"\r\x1b[0K",
    b"travis_fold:start:",
    b"travis_fold:end:",
    b"travis_time:end:a:start=1,finish=9",
    b"\x1b_bk;t=1",
    b"\x1b_bk;dt=-1\x07",
    b"--- ",
    b"^^^ +++\n",
    b"\x1b[8mha:QUJD\x1b[0m",
    b"[2026-01-01T00:00:00.000Z] ",
    b"[Pipeline] { (a)\n",
    b"[Pipeline] }\n",
    b"##teamcity[blockOpened name='",
    b"##teamcity[blockClosed name='",
    b"##teamcity[message text='|0xd83d",
    b"Script started on 0:00 [COMMAND=\"",
    b"COLUMNS=\"9\" LINES=\"3\"]\n",
    b"Script done on 0:00 [COMMAND_EXIT_CODE=\"1\"]\n",
    b"{\"version\":1,\"width\":9,\"height\":3,\"stdout\":[",
    b"{\"version\":2,\"width\":9,\"height\":3}\n",
    b"{\"version\":3,\"term\":{\"cols\":9,\"rows\":3}}\n",
    b"[1,\"o\",\"",
    b"[1,\"r\",\"4x2\"]\n",
    b"\\ud83d",
    b"\\u001b[",
    b"{\"log\":\"",
    b"\",\"stream\":\"stderr\",\"time\":\"2026-01-01T00:00:00Z\"}\n",
    b"2026-01-01T00:00:00+01:00 stdout ",
    b"\xef\xbb\xbf",
    b"\x1b[A",
    b"\x1f\x8b\x08\0\0\0\0\0\0\x03",
    b"^[[1m^[[0m",
    b"#033[31m",
    b"\\e]8;;",
    b"web-1  | ",
    b"\x1b[36mdb-1  | \x1b[0m",
    b"2026-01-01T00:00:00.000000000Z ",
    b"10:00:02  ",
    b"Jan  1 00:00:00 host app: ",
    b"\x01\0\0\0\0\0\0",
    b"::add-mask::",
    b"::stop-commands::",
    b"[Pipeline] { (Branch: a)\n",
    b"2026-01-01T00:00:00.000000Z 01E+",
];

fn expand(script: &[u8]) -> Vec<u8> {
    let word = |byte: &u8| WORDS.get(usize::from(byte.checked_sub(0xc0)?)).copied();
    script
        .iter()
        .flat_map(|byte| word(byte).unwrap_or(std::slice::from_ref(byte)))
        .copied()
        .collect()
}

#[derive(Debug, Default, PartialEq)]
struct Record {
    text: Vec<u8>,
    annotations: Vec<(usize, Annotation)>,
}

impl stylish::io::Write for Record {
    fn write(&mut self, buf: &[u8], _: Style) -> io::Result<usize> {
        self.text.write(buf)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }

    fn annotate(&mut self, annotation: Annotation) -> io::Result<()> {
        self.annotations.push((self.text.len(), annotation));
        Ok(())
    }
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let &[format, mode, piece_len, ref script @ ..] = data else { return };
    let (log, piece_len) = (expand(script), usize::from(piece_len) + 1);
    let options = Options::new()
        .format(Format::ALL.get(usize::from(format % 16)).copied().unwrap_or_default())
        .markup([Markup::Keep, Markup::Tidy, Markup::Annotate][usize::from(mode % 3)])
        .replay(mode < 192);
    let options = if format < 128 { options } else { options.unescape(true).mask(true) };

    let read = |piece_len, is_live| {
        let mut reader = Reader::new(Record::default(), options);
        for piece in log.chunks(piece_len) {
            reader.write_all(piece)?;
            if is_live {
                reader.tick()?;
            }
        }
        reader.finish()
    };
    let message = |error: io::Error| error.to_string();
    assert_eq!(read(piece_len, false).map_err(message), read(usize::MAX, false).map_err(message));

    if let Ok((record, _)) = read(piece_len.max(log.len() / 32), true) {
        let text = String::from_utf8(record.text).unwrap();
        assert!(!text.contains(|c: char| c.is_control() && c != '\n' && c != '\t'));
    }
});
