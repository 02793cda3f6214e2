//! What the macros compile a format string to, and the code that writes it.
//!
//! A call site holds only data: a constant [`Template`] and one [`Value`] for each placeholder.
//! The loop that writes them exists once for each type of writer. So call sites are small, and a
//! writer behind `dyn` costs one virtual call for a whole `write!`.

mod arguments;
mod cast;
mod decimal;
mod detail;
mod field;
mod needs;
mod pad;
mod placeholder;
mod radix;
mod run;
mod value;

pub use arguments::{Arguments, Deferred};
pub use detail::{Count, Detail, Layer, StdFormat};
pub use needs::Needs;
pub use pad::{Flags, Padded, Scratch};
pub use placeholder::{Field, Next};
pub(crate) use run::{write_nested, write_outermost};
pub use value::Value;

use crate::StyleDiff;

/// A format string, parsed.
#[derive(Debug)]
pub struct Template {
    /// The placeholders, in order.
    pub fields: &'static [Field],
    /// The text after the last of them.
    pub tail: &'static str,
    /// For ANSI: the same after the escape that ends the style of the last field.
    pub prepared_tail: &'static str,
    /// What the fields need, all together.
    pub needs: Needs,
}

impl Template {
    /// `"{:s}"`.
    pub const LONE_VALUE: &'static Self =
        &Self::new(const { &[Field::new("", "", StyleDiff::new(), Next::End, None)] }, "", "");

    /// Puts the parts together.
    pub const fn new(
        fields: &'static [Field],
        tail: &'static str,
        prepared_tail: &'static str,
    ) -> Self {
        let (mut needs, mut rest) = (Needs::NONE, fields);
        while let [field, later @ ..] = rest {
            (needs, rest) = (needs.with(field.needs), later);
        }
        Self { fields, tail, prepared_tail, needs }
    }

    /// Whether at least `closes` follows the last field, so that its style may be closed.
    #[inline(always)]
    pub fn may_close(&self, closes: Next) -> bool {
        closes == Next::End || !self.tail.is_empty()
    }
}

/// How much of a template has been written.
#[derive(Debug)]
pub enum Progress {
    /// So many fields.
    Fields(usize),
    /// All of it, tail included.
    Finished,
}
