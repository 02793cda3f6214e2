//! Opening escapes for common styles, encoded once, at compile time.

use core::fmt::Result;

use stylish_core::__private::sgr::{self, EMPTY, encode};
use stylish_core::__private::{Output, Packed, PackedColor, Swatch};
use stylish_core::{Color, Style};

/// Writes the escape that leads from ordinary text to `swatch`.
#[inline(always)]
pub(super) fn open(out: &mut impl Output, swatch: Swatch) -> Result {
    stylish_core::__write_by_length!(out.markup(OPENINGS[swatch.index()]), [5, 7])
}

/// The same for any style.
#[inline(always)]
pub(super) fn open_any(out: &mut impl Output, style: Packed) -> Result {
    let swatch = Swatch::of_packed(style).map(|swatch| OPENINGS[swatch.index()]);
    match swatch.or_else(|| indexed_opening(style)) {
        Some(opening) => out.markup(opening),
        None => encode_opening(out, style),
    }
}

#[inline(never)]
fn encode_opening(out: &mut impl Output, style: Packed) -> Result {
    let mut buffer = EMPTY;
    let len = sgr::open(style, &mut buffer);
    out.ascii_markup(&buffer[..len])
}

/// The opening escape of each swatch.
static OPENINGS: [&str; Swatch::COUNT] = {
    const ESCAPES: &[([u8; 8], usize); Swatch::COUNT] = &{
        let mut escapes = [([0; 8], 0); Swatch::COUNT];
        let mut index = 0;
        while index < Swatch::COUNT {
            let mut buffer = EMPTY;
            let style = Packed::of(&Swatch::from_index(index).style());
            escapes[index].1 = encode(Packed::PLAIN, style, &mut buffer);
            escapes[index].0.copy_from_slice(buffer.split_at(8).0);
            index += 1;
        }
        escapes
    };
    let mut openings = [""; Swatch::COUNT];
    let mut index = 0;
    while index < Swatch::COUNT {
        let (bytes, len) = &ESCAPES[index];
        if let Ok(opening) = core::str::from_utf8(bytes.split_at(*len).0) {
            openings[index] = opening;
        }
        index += 1;
    }
    openings
};

/// The opening escape of a style that is an indexed foreground and no more.
#[inline(always)]
fn indexed_opening(style: Packed) -> Option<&'static str> {
    const LONGEST: usize = "\x1b[38;5;255m".len();
    static TABLE: &str = {
        const BYTES: &[u8] = &{
            let mut table = [0; 256 * LONGEST];
            let mut index = 0;
            while index < 256 {
                let mut buffer = EMPTY;
                let style = Packed::of(&Style::new().fg(Color::Indexed(index as u8)));
                encode(Packed::PLAIN, style, &mut buffer);
                let entry = table.split_at_mut(index * LONGEST).1.split_at_mut(LONGEST).0;
                entry.copy_from_slice(buffer.split_at(LONGEST).0);
                index += 1;
            }
            table
        };
        match core::str::from_utf8(BYTES) {
            Ok(ascii) => ascii,
            Err(_) => "",
        }
    };
    let [PackedColor::INDEXED, index, ..] = style.foreground().0.to_le_bytes() else { return None };
    let start = usize::from(index) * LONGEST;
    let len = LONGEST - usize::from(index < 100) - usize::from(index < 10);
    TABLE
        .get(start..start + len)
        .filter(|_| style == Packed::of(&Style::new().fg(Color::Indexed(index))))
}
