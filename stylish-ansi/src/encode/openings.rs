//! Opening escapes for common styles, encoded once, at compile time.

use stylish_core::__private::sgr::{EMPTY, encode};
use stylish_core::__private::{Packed, PackedColor, Swatch};
use stylish_core::{Color, Style};

/// The opening escape of each swatch.
pub(super) static OPENINGS: [&str; Swatch::COUNT] = {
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
pub(super) fn indexed_opening(style: Packed) -> Option<&'static str> {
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
