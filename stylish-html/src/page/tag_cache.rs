//! The opening tags of recent styles. A log has few styles, and working out a readable colour costs
//! more than the text that it is for.

use std::string::String;
use std::vec::Vec;

use stylish_core::io::PackedStyle;

use super::buffer::SHORT;
use crate::options::Options;
use crate::tag;

const SLOTS: usize = 256;

/// A style and its tag, which is empty if the style needs no span.
#[derive(Debug, Default)]
pub(super) struct Slot {
    pub(super) style: PackedStyle,
    /// The tag, with blanks after it if it is short, for `Buffer::push_start`.
    pub(super) padded: String,
    pub(super) len: usize,
}

/// Each style has one slot, which it takes over from any other.
#[derive(Debug)]
pub(super) struct TagCache(Vec<Slot>);

impl Default for TagCache {
    fn default() -> Self {
        Self((0..SLOTS).map(|_| Slot::default()).collect())
    }
}

impl TagCache {
    /// The number of the slot for `style`, and the slot.
    #[inline]
    pub(super) fn slot_for(&mut self, style: PackedStyle) -> (usize, &mut Slot) {
        let bits = style.0 as u64 ^ ((style.0 >> 64) as u64).rotate_left(16);
        let number = (bits.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - SLOTS.ilog2())) as usize;
        (number, &mut self.0[number])
    }
}

impl Slot {
    #[cold]
    pub(super) fn fill(&mut self, style: PackedStyle, options: &Options) {
        self.style = style;
        let style = &style.unpack();
        self.padded.clear();
        if !tag::is_needless(style) {
            tag::write(&mut self.padded, style, options).expect("a `String` takes any tag");
        }
        self.len = self.padded.len();
        self.padded.extend(core::iter::repeat_n(' ', SHORT.saturating_sub(self.len)));
    }
}
