use core::fmt;
use core::hash::{Hash, Hasher};
use std::vec::Vec;

use stylish_core::__private::Packed;

use crate::buffer::Buffer;
use crate::encoder::Elements;
use crate::options::Options;
use crate::tag::Tag;

const SLOT_BITS: u32 = 10;
/// Nearly every tag fits in this many bytes.
const SHORT: usize = 64;

/// The opening tags of recent styles. A log has few styles, and working out a readable colour
/// costs more than the text it is for.
#[derive(Clone)]
pub(crate) struct TagCache {
    /// Empty until a style is asked for.
    slots: Vec<Slot>,
    /// That of the options which the tags were made with.
    revision: u32,
}

/// An unused one has the plain style, which has no tag.
#[derive(Clone, Default)]
struct Slot {
    style: Packed,
    /// The tag, padded to [`SHORT`] bytes.
    bytes: Vec<u8>,
    len: usize,
}

impl TagCache {
    pub(crate) const fn new() -> Self {
        Self { slots: Vec::new(), revision: 0 }
    }

    /// Leads from the open span, if any, to the one that text in `style` belongs in.
    #[inline(always)]
    pub(crate) fn open(&mut self, style: Packed, elements: &mut Elements, buffer: &mut Buffer) {
        if elements.make_way(buffer, style) == Ok(true) {
            let slot = self.get(style, &elements.options);
            match <&[u8; SHORT]>::try_from(&slot.bytes[..]) {
                Ok(padded) => buffer.push_start(padded, slot.len),
                Err(_) => buffer.push(&slot.bytes),
            }
        }
    }

    #[inline(always)]
    fn get(&mut self, style: Packed, options: &Options) -> &Slot {
        let index = index_of(style);
        match self.slots.get(index) {
            Some(slot) if slot.style == style && self.revision == options.revision => {
                &self.slots[index]
            }
            _ => self.fill(style, options),
        }
    }

    #[cold]
    #[inline]
    fn fill(&mut self, style: Packed, options: &Options) -> &Slot {
        if core::mem::replace(&mut self.revision, options.revision) != options.revision {
            self.slots.clear();
        }
        self.slots.resize_with(1 << SLOT_BITS, Slot::default);
        let slot = &mut self.slots[index_of(style)];
        slot.bytes.clear();
        slot.bytes.extend_from_slice(Tag::new().build(&style.unpack(), options));
        (slot.style, slot.len) = (style, slot.bytes.len());
        slot.bytes.resize(slot.len.max(SHORT), 0);
        slot
    }
}

#[inline(always)]
fn index_of(style: Packed) -> usize {
    let mut hasher = Fibonacci(0);
    style.hash(&mut hasher);
    (hasher.finish() >> (u64::BITS - SLOT_BITS)) as usize
}

/// A hash whose high bits are the good ones.
struct Fibonacci(u64);

impl Hasher for Fibonacci {
    #[inline(always)]
    fn write(&mut self, bytes: &[u8]) {
        for &word in bytes.as_chunks().0 {
            let mixed = self.0.rotate_left(32) ^ u64::from_le_bytes(word);
            self.0 = mixed.wrapping_mul(0x9e37_79b9_7f4a_7c15);
        }
    }

    #[inline(always)]
    fn finish(&self) -> u64 {
        self.0
    }
}

impl fmt::Debug for TagCache {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TagCache").finish_non_exhaustive()
    }
}
