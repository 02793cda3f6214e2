//! The blocks of a Jenkins pipeline, of which those with a name are sections.
//!
//! Parallel branches open one after another, which looks like nesting. While several are open, the
//! text does not say which of them a block is in, so each section ends the one before it.

use stylish_core::io::Fold;

use crate::output::Out;

const STAGE: &[u8] = b"stage";
/// Blocks that nest deeper are not told apart.
const MAX_BLOCKS: usize = 1024;

#[derive(Default)]
pub(super) struct Blocks(Vec<Block>);

struct Block {
    is_branch: bool,
    /// Whether it has a section that is still open.
    has_section: bool,
}

impl Blocks {
    pub(super) fn open(&mut self, name: Option<&[u8]>, out: &mut Out<'_>) {
        if self.0.len() == MAX_BLOCKS {
            return;
        }
        let is_branch = name.is_some_and(|name| name.starts_with(b"Branch: "));
        if name.is_some() {
            let mut branches = (0..self.0.len()).filter(|&at| self.0[at].is_branch);
            if let Some(first) = branches.next()
                && (is_branch || branches.next().is_some())
            {
                self.0[first..].iter_mut().for_each(|block| block.end_section(out));
            }
            out.start_section(STAGE, Fold::Closed);
        }
        self.0.push(Block { is_branch, has_section: name.is_some() });
    }

    pub(super) fn close(&mut self, out: &mut Out<'_>) {
        if let Some(mut block) = self.0.pop() {
            block.end_section(out);
        }
    }
}

impl Block {
    fn end_section(&mut self, out: &mut Out<'_>) {
        if std::mem::take(&mut self.has_section) {
            out.end_section(STAGE);
        }
    }
}
