//! The escapes of the commonest styles, encoded at compile time.

use stylish_style::packed::PackedStyle;
use stylish_style::sgr::Escape;

pub(crate) const RESET: &str = "\x1b[0m";

const COUNT: usize = PackedStyle::BASIC_COUNT;
const LONGEST: usize = "\x1b[97;1;2m".len();

/// For each basic style, the escape that leads to it from ordinary text. For ordinary text itself,
/// the one that leads back from any style.
pub(super) static BASIC_ESCAPES: [&str; COUNT] = {
    const BYTES: &[([u8; LONGEST], usize); COUNT] = &{
        let mut table = [([0; LONGEST], 0); COUNT];
        let mut index = 0;
        while index < COUNT {
            let escape = Escape::open(PackedStyle::basic(index).unpack());
            let escape = escape.as_str().as_bytes();
            table[index].0.split_at_mut(escape.len()).0.copy_from_slice(escape);
            table[index].1 = escape.len();
            index += 1;
        }
        table
    };
    let mut escapes = [RESET; COUNT];
    let mut index = 1;
    while index < COUNT {
        if let Ok(escape) = core::str::from_utf8(BYTES[index].0.split_at(BYTES[index].1).0) {
            escapes[index] = escape;
        }
        index += 1;
    }
    escapes
};
