//! Other libraries that convert logs, as a command: `peers LIBRARY [COLUMNS] FILE`.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, BufWriter, Write};

/// The sizes of the reads and the writes that the `stylish` command makes.
const READ_BYTES: usize = 256 << 10;
const WRITE_BYTES: usize = 64 << 10;
/// avt keeps all the rows of one call, so small pieces suit it best.
const AVT_BYTES: usize = 4 << 10;

fn main() -> io::Result<()> {
    let args: Vec<String> = std::env::args().skip(1).collect();
    let mut out = BufWriter::with_capacity(WRITE_BYTES, io::stdout().lock());
    match args.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        // It has no way to take a log in parts.
        ["ansi-to-html", path] => {
            let html = ansi_to_html::convert(&fs::read_to_string(path)?);
            out.write_all(html.map_err(io::Error::other)?.as_bytes())?;
        }
        ["anstream", path] => {
            let mut stripper = anstream::adapter::StripBytes::new();
            read_lines(path, READ_BYTES, |lines| {
                stripper.strip_next(lines).try_for_each(|text| out.write_all(text))
            })?;
        }
        ["fast-strip-ansi", path] => read_lines(path, READ_BYTES, |lines| {
            out.write_all(&fast_strip_ansi::strip_ansi_bytes(lines))
        })?,
        ["avt", columns, path] => avt(path, columns.parse().map_err(io::Error::other)?, &mut out)?,
        _ => return Err(io::Error::other("usage: peers LIBRARY [COLUMNS] FILE")),
    }
    out.flush()
}

/// A terminal emulator, which gives the text of each line as it scrolls out.
fn avt(path: &str, columns: usize, out: &mut impl Write) -> io::Result<()> {
    let mut terminal = avt::Terminal::new(columns, 40).expect("a terminal has some columns");
    let mut transcript = avt::observer::Transcript::new();
    let mut write = |line: String| writeln!(out, "{line}");
    read_lines(path, AVT_BYTES, |lines| {
        let text = str::from_utf8(lines).map_err(io::Error::other)?;
        terminal.feed_with(text, &mut transcript).into_iter().try_for_each(&mut write)
    })?;
    transcript.finish(&terminal).into_iter().try_for_each(write)
}

/// Gives the file to `take` in whole lines, some `bytes` at a time.
fn read_lines(
    path: &str,
    bytes: usize,
    mut take: impl FnMut(&[u8]) -> io::Result<()>,
) -> io::Result<()> {
    let mut file = BufReader::with_capacity(READ_BYTES, File::open(path)?);
    let mut lines = Vec::new();
    while let ready @ [_, ..] = file.fill_buf()? {
        lines.extend_from_slice(&ready[..ready.len().min(bytes)]);
        file.consume(lines.len());
        file.read_until(b'\n', &mut lines)?;
        take(&lines)?;
        lines.clear();
    }
    Ok(())
}
