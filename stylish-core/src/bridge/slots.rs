//! What a styled value tells a stylish writer beside its text. `bridge/scope.rs` uses it.

use core::cell::Cell;

use stylish_style::packed::PackedStyle;

/// The style and link of the text that is being formatted on this thread.
pub(crate) struct Frame<'a> {
    pub(crate) scope: &'a Scope<'a>,
    pub(crate) style: PackedStyle,
    pub(crate) link: Option<Link<'a>>,
}

/// The formatting of one value by a stylish macro.
pub(crate) struct Scope<'a> {
    /// The frame that was current when the scope opened, since macros nest.
    pub(crate) outer: Option<&'a Frame<'a>>,
    /// The style of the value's placeholder.
    pub(crate) style: PackedStyle,
    /// Whether escapes in text work at the macro's writer.
    pub(crate) passes_escapes: bool,
    /// The probe that is on its way, and whether any text has arrived since it was sent.
    pub(crate) probe: Cell<Option<Probe>>,
    pub(crate) has_arrived: Cell<bool>,
    /// How many links have been numbered.
    pub(crate) links: Cell<usize>,
}

#[derive(Clone, Copy)]
pub(crate) struct Link<'a> {
    pub(crate) url: &'a str,
    /// Tells the links of a scope apart, so that the open one's URL need not be kept.
    pub(crate) number: usize,
}

/// What a styled value writes to learn whether its formatter leads to the macro's writer.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Probe {
    Empty,
    Escape,
}

impl Scope<'_> {
    pub(crate) fn next_link_number(&self) -> usize {
        self.links.replace(self.links.get().wrapping_add(1))
    }
}
