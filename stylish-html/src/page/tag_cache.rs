//! The opening tags of recent styles. A log has few styles, and working out a readable colour costs
//! more than the text that it is for.

use std::string::String;
use std::vec::Vec;

use stylish_core::{Color, Style};

use crate::options::Options;
use crate::tag;

const SLOTS: usize = 256;

/// A style and its tag, which is empty if the style needs no span.
#[derive(Debug, Default)]
pub(super) struct Slot {
    pub(super) style: Style,
    pub(super) tag: String,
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
    pub(super) fn slot_for(&mut self, style: &Style) -> (usize, &mut Slot) {
        let code = |color: &Color| match *color {
            Color::Rgb(red, green, blue) => u32::from_le_bytes([17, red, green, blue]),
            _ => color.index().map_or(0, |index| u32::from(index) + 1),
        };
        let colors = code(&style.foreground) ^ code(&style.background).rotate_left(9);
        let others = (style.intensity as u32) << 1 | u32::from(style.effects.is_empty());
        let number = (colors ^ others << 20).wrapping_mul(0x9e37_79b9) as usize >> 24;
        (number, &mut self.0[number % SLOTS])
    }
}

impl Slot {
    #[cold]
    pub(super) fn fill(&mut self, style: &Style, options: &Options) {
        self.style = *style;
        self.tag.clear();
        if !tag::is_needless(style) {
            tag::write(&mut self.tag, style, options).expect("a `String` takes any tag");
        }
    }
}
