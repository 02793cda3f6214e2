use core::fmt;
use std::vec::Vec;

use stylish_core::{Color, Style};

use crate::options::Options;
use crate::tag::{self, Tag};

const SLOT_BITS: u32 = 10;

/// The opening tags of recent styles. A log has few styles, and working out a readable colour
/// costs more than the text it is for.
#[derive(Default)]
pub(super) struct TagCache {
    /// Empty until a style is asked for. An unused slot has the plain style, which has no tag.
    slots: Vec<(Style, Vec<u8>)>,
}

impl TagCache {
    #[inline(always)]
    pub(super) fn get(&mut self, style: &Style, options: &Options) -> &[u8] {
        if let Some(tag) = tag::ready_made_for(style, options) {
            return tag.as_bytes();
        }
        let index = slot_of(style);
        if self.slots.get(index).is_none_or(|slot| slot.0 != *style) {
            self.fill(index, style, options);
        }
        &self.slots[index].1
    }

    #[cold]
    #[inline]
    fn fill(&mut self, index: usize, style: &Style, options: &Options) {
        self.slots.resize_with(1 << SLOT_BITS, Default::default);
        let (known, tag) = &mut self.slots[index];
        *known = *style;
        tag.clear();
        tag.extend_from_slice(Tag::new().build(style, options));
    }
}

/// Fibonacci hashing of the attributes that tell the styles of a log apart.
#[inline]
fn slot_of(style: &Style) -> usize {
    let code = |color: Color| match color {
        Color::Rgb(red, green, blue) => u64::from(u32::from_le_bytes([red, green, blue, 0])),
        _ => color.index().map_or(0, |index| u64::from(index) + 1),
    };
    let key = code(style.foreground)
        | code(style.background) << 24
        | (style.intensity as u64) << 48
        | (style.underline as u64) << 50
        | u64::from(style.effects.is_empty()) << 53;
    (key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (u64::BITS - SLOT_BITS)) as usize
}

impl fmt::Debug for TagCache {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TagCache").finish_non_exhaustive()
    }
}
