//! Styles that have been unpacked. A log has few, and to copy one is much quicker.

use stylish_core::Style;
use stylish_style::packed::PackedStyle;

const SLOTS: usize = 32;

/// Each style has one slot, which it takes over from any other.
#[derive(Debug, Default)]
pub(super) struct RecentStyles([(PackedStyle, Style); SLOTS]);

impl RecentStyles {
    #[inline(always)]
    pub(super) fn unpack(&mut self, style: PackedStyle) -> Style {
        let hash = (style.0 as u64 ^ (style.0 >> 64) as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let slot = &mut self.0[(hash >> (u64::BITS - SLOTS.ilog2())) as usize];
        if slot.0 != style {
            *slot = (style, style.unpack());
        }
        slot.1
    }
}
