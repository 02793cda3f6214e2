//! Random text, laid out and shown in Alacritty's emulator: no row is too wide, and every character
//! keeps its style and its link.

use std::fmt::Alignment;

use alacritty_terminal::event::VoidListener;
use alacritty_terminal::grid::Dimensions;
use alacritty_terminal::index::{Column, Line};
use alacritty_terminal::term::cell::{Cell, Flags};
use alacritty_terminal::term::test::TermSize;
use alacritty_terminal::term::{Config, Term};
use alacritty_terminal::vte::ansi::{Color as Shown, Processor};
use fastrand::Rng;
use stylish::layout::{Table, pad, truncate, width, wrap};
use stylish::{Color, Style, Write};

const CASES: usize = 150;

/// The emulator draws a joined emoji as its parts, so those are tested by example.
const GRAPHEMES: [&str; 18] = [
    "a", "b", "c", "d", "-", "/", ".", "é", "e\u{301}", "日", "。", "🦀", "\u{a0}", " ", " ", " ",
    "\t", "（",
];

/// A grapheme as it is shown. Its background is a palette index.
#[derive(Clone, Debug, PartialEq)]
struct Glyph {
    text: String,
    background: Option<u8>,
    link: Option<String>,
}

/// Each glyph with the column after it. Unstyled blanks are left out.
type Row = Vec<(Glyph, usize)>;

fn glyph(cell: &Cell) -> Glyph {
    Glyph {
        text: [cell.c].iter().chain(cell.zerowidth().unwrap_or_default()).collect(),
        background: if let Shown::Indexed(index) = cell.bg { Some(index) } else { None },
        link: cell.hyperlink().map(|link| link.uri().to_owned()),
    }
}

fn show(value: impl std::fmt::Display) -> Vec<Row> {
    let text = stylish::ansi::format!("{value}");
    let size = TermSize::new(400, text.split('\n').count());
    let mut terminal = Term::new(Config::default(), &size, VoidListener);
    <Processor>::new().advance(&mut terminal, text.replace('\n', "\r\n").as_bytes());
    let row = |line: usize| {
        let cells =
            (0..size.columns()).map(|at| (&terminal.grid()[Line(line as i32)][Column(at)], at));
        cells
            .filter(|(cell, _)| {
                !cell.flags.contains(Flags::WIDE_CHAR_SPACER) && **cell != Cell::default()
            })
            .map(|(cell, at)| {
                (glyph(cell), at + 1 + usize::from(cell.flags.contains(Flags::WIDE_CHAR)))
            })
            .collect()
    };
    (0..size.screen_lines()).map(row).collect()
}

fn columns_of(row: &Row) -> usize {
    row.last().map_or(0, |last| last.1)
}

fn ink<'a>(cells: impl IntoIterator<Item = &'a (Glyph, usize)>) -> Vec<Glyph> {
    cells.into_iter().map(|cell| cell.0.clone()).filter(|glyph| glyph.text != " ").collect()
}

/// Text whose every character has one of `backgrounds`, and the visible glyphs of each line.
fn random_text(
    rng: &mut Rng,
    backgrounds: std::ops::Range<u8>,
) -> (stylish::String, Vec<Vec<Glyph>>) {
    let (mut text, mut lines) = (stylish::String::new(), vec![Vec::new()]);
    for run in 0..rng.usize(1..12) {
        if run > 0 && rng.u8(..6) == 0 {
            text += ["\n", "\r\n"][rng.usize(..2)];
            lines.push(Vec::new());
        }
        let index = rng.u8(backgrounds.clone());
        let link = rng.bool().then(|| format!("https://a.test/long-name-{index}"));
        text.set_link(link.as_deref()).unwrap();
        for _ in 0..rng.usize(1..5) {
            let grapheme = GRAPHEMES[rng.usize(..GRAPHEMES.len())];
            text.write_str(grapheme, Style::new().bg(Color::Indexed(index))).unwrap();
            if ![" ", "\t"].contains(&grapheme) {
                let glyph =
                    Glyph { text: grapheme.into(), background: Some(index), link: link.clone() };
                lines.last_mut().unwrap().push(glyph);
            }
        }
    }
    (text, lines)
}

#[test]
fn wrapped_text_fits_and_is_all_there() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..CASES {
        let (text, lines) = random_text(&mut rng, 16..24);
        let (columns, indent) = (rng.usize(..16), rng.usize(..6));
        let rows = show(wrap(&text, columns).hanging_indent(indent));
        assert_eq!(ink(rows.iter().flatten()), lines.concat(), "{text:?}");
        for row in rows {
            let is_forced = columns < 2 && row.len() == 1;
            assert!(columns_of(&row) <= columns || is_forced, "{columns} {text:?}");
        }
    }
}

#[test]
fn padded_lines_end_in_one_column() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..CASES {
        let (text, lines) = random_text(&mut rng, 16..24);
        let columns = width(&text);
        let alignment = [Alignment::Left, Alignment::Center, Alignment::Right][rng.usize(..3)];
        let bare = show(pad(&text, 0, alignment));
        assert_eq!(bare.iter().map(columns_of).max(), Some(columns));

        let padded = pad(&text, columns + 3, alignment);
        assert_eq!(show(&padded).iter().map(ink).collect::<Vec<_>>(), lines);
        let on_grey = stylish::format!("{padded:(bg=240)}");
        assert!(show(on_grey).iter().all(|row| columns_of(row) == columns + 3));
    }
}

#[test]
fn truncated_lines_keep_all_that_fits() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..CASES {
        let (text, _) = random_text(&mut rng, 16..24);
        let columns = rng.usize(1..24);
        let whole = show(pad(&text, 0, Alignment::Left));
        let cut = show(truncate(&text, columns));
        assert_eq!(cut.len(), whole.len());
        for (cut, mut expected) in cut.into_iter().zip(whole) {
            if columns_of(&expected) > columns {
                let kept = expected.partition_point(|cell| cell.1 < columns);
                let dots = Glyph { text: "…".into(), ..expected[kept].0.clone() };
                expected.truncate(kept);
                expected.push((dots, columns_of(&expected) + 1));
            }
            assert_eq!(cut, expected);
        }
    }
}

#[test]
fn cells_stay_in_their_columns() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..CASES / 3 {
        let columns = rng.usize(14..60);
        let mut table = Table::new().max_width(columns).align(rng.usize(..4), Alignment::Right);
        let mut asked = [const { Vec::new() }; 4];
        for _ in 0..rng.usize(..4) {
            let row = table.row();
            for column in 0..rng.u8(..=4) {
                let (text, lines) = random_text(&mut rng, 16 * (column + 1)..16 * (column + 2));
                row.cell(&text);
                asked[usize::from(column)].extend(lines.concat());
            }
        }
        let rows = show(&table);
        assert!(rows.iter().all(|row| columns_of(row) <= columns));
        let mut edge = 0;
        for (column, asked) in (1..).zip(asked) {
            let own =
                rows.iter().flatten().filter(|cell| cell.0.background.unwrap() / 16 == column);
            assert_eq!(ink(own.clone()), asked);
            assert!(own.clone().all(|cell| cell.1 > edge));
            edge = own.map(|cell| cell.1 + 2).max().unwrap_or(edge);
        }
    }
}
