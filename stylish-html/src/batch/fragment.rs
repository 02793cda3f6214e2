//! Batches with nothing around their lines.

use stylish_core::__private::{Batch, Packed};

use super::{Frame, WriteBreak, encode};
use crate::buffer::Buffer;
use crate::encoder::Elements;
use crate::tag_cache::TagCache;

/// What a writer with no buffer of its own needs to encode batches. It allocates at the first.
#[derive(Clone, Debug)]
pub(crate) struct Staging {
    buffer: Buffer,
    tags: TagCache,
}

impl Staging {
    pub(crate) const fn new() -> Self {
        Self { buffer: Buffer::new(), tags: TagCache::new() }
    }

    /// The markup for `batch`.
    #[inline]
    pub(crate) fn encode(&mut self, batch: &mut Batch<'_>, elements: &mut Elements) -> &[u8] {
        if let (Some(&first), Some(run)) = (batch.text.as_bytes().first(), batch.runs.first()) {
            elements.pair_return(first, run.style);
        }
        self.buffer.clear();
        encode(batch, &mut Fragment { staging: self, elements });
        self.buffer.unsent()
    }
}

struct Fragment<'a> {
    staging: &'a mut Staging,
    elements: &'a mut Elements,
}

impl Frame for Fragment<'_> {
    const HAS_LINES: bool = false;

    #[inline(always)]
    fn prepare(&mut self, style: Packed) {
        self.staging.tags.open(style, self.elements, &mut self.staging.buffer);
    }

    #[inline(always)]
    fn parts(&mut self) -> (&mut Buffer, impl WriteBreak) {
        (&mut self.staging.buffer, |_: &mut _| None)
    }
}
