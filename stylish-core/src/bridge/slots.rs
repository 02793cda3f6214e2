//! The thread-local state of the open scopes: one slot of plain data for each.
//!
//! Nothing here points into the stack. Scopes usually end in the reverse order of their start, but
//! stackful coroutines can end them in any order, and the worst result is text in a wrong style.

use core::cell::{Cell, RefCell};
use core::mem::ManuallyDrop;
use std::rc::Rc;
use std::vec::Vec;

use stylish_style::packed::PackedStyle;

use super::url::Url;
use crate::display::Destination;
use crate::on_drop::OnDrop;

/// How many scopes can be open before more are allocated.
const FIXED_SLOTS: usize = 32;

std::thread_local! {
    /// The innermost scope, which is the one that a styled value uses.
    static CURRENT: Cell<Option<Scope>> = const { Cell::new(None) };
    /// How many scopes are open. At zero `CURRENT` means nothing, whatever order they ended in.
    static OPEN: Cell<u32> = const { Cell::new(0) };
    /// With no destructor, these still work while the thread ends.
    static SLOTS: ManuallyDrop<[Slot; FIXED_SLOTS]> =
        const { ManuallyDrop::new([const { Slot::new() }; FIXED_SLOTS]) };
    static MORE_SLOTS: RefCell<Vec<Rc<Slot>>> = const { RefCell::new(Vec::new()) };
}

/// The formatting of one value by a stylish macro, as the number of its slot.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Scope(u32);

pub(super) struct Slot {
    is_open: Cell<bool>,
    /// The scope that was current when this one opened.
    pub(super) outer: Cell<Option<Scope>>,
    destination: Cell<Destination>,
    /// The style of the value's placeholder.
    pub(super) base: Cell<PackedStyle>,
    /// The style and the link of the text that is being written now.
    pub(super) style: Cell<PackedStyle>,
    pub(super) url: RefCell<Option<Url>>,
    /// Whether a value has written escapes as text, which an adapter may still be holding.
    pub(super) has_sent_escapes: Cell<bool>,
}

impl Slot {
    const fn new() -> Self {
        Self {
            is_open: Cell::new(false),
            outer: Cell::new(None),
            destination: Cell::new(Destination::writer(None)),
            base: Cell::new(PackedStyle::PLAIN),
            style: Cell::new(PackedStyle::PLAIN),
            url: RefCell::new(None),
            has_sent_escapes: Cell::new(false),
        }
    }

    #[cold]
    fn forget_url(&self) {
        self.url.take();
    }
}

impl Scope {
    #[inline]
    pub(super) fn current() -> Option<Self> {
        CURRENT.get().filter(|_| OPEN.get() > 0)
    }

    /// Runs `work` in a new scope.
    #[inline(always)]
    pub(super) fn open<R>(
        style: PackedStyle,
        destination: Destination,
        work: impl FnOnce(Self) -> R,
    ) -> R {
        let (outer, mut scope) = (Self::current(), Self(OPEN.get()));
        // The next slot is free, unless scopes have ended out of order.
        while scope.slot(|slot| slot.is_open.replace(true)) {
            scope.0 += 1;
        }
        scope.slot(|slot| {
            slot.outer.set(outer);
            slot.destination.set(destination);
            slot.base.set(style);
            slot.style.set(style);
            // A coroutine may have left one.
            if slot.url.borrow().is_some() {
                slot.forget_url();
            }
            slot.has_sent_escapes.set(false);
        });
        CURRENT.set(Some(scope));
        OPEN.set(OPEN.get() + 1);
        let _close = OnDrop(|| {
            scope.slot(|slot| slot.is_open.set(false));
            OPEN.set(OPEN.get().saturating_sub(1));
            if CURRENT.get() == Some(scope) {
                CURRENT.set(outer);
            }
        });
        work(scope)
    }

    /// Runs `work` with this scope current, and its text in `style`. A `url` replaces its link.
    #[inline]
    pub(crate) fn with_look<R>(
        self,
        style: PackedStyle,
        url: Option<&Url>,
        work: impl FnOnce() -> R,
    ) -> R {
        let old_style = self.slot(|slot| slot.style.replace(style));
        let mut old_url = url.map(|url| self.slot(|slot| slot.url.replace(Some(url.clone()))));
        let _restore = OnDrop(|| {
            self.slot(|slot| slot.style.set(old_style));
            if let Some(url) = &mut old_url {
                self.slot(|slot| slot.url.replace(url.take()));
            }
        });
        let _current = make_current(Some(self));
        work()
    }

    pub(crate) fn style(self) -> PackedStyle {
        self.slot(|slot| slot.style.get())
    }

    #[inline]
    pub(crate) fn destination(self) -> Destination {
        self.slot(|slot| slot.destination.get())
    }

    #[inline(always)] // A receiver does this for each piece of text.
    pub(super) fn slot<R>(self, work: impl FnOnce(&Slot) -> R) -> R {
        let index = self.0 as usize;
        if index >= FIXED_SLOTS {
            return with_allocated_slot(index - FIXED_SLOTS, work);
        }
        // Unlike `with`, this is inlined.
        SLOTS.try_with(|slots| work(&slots[index])).expect("the slots have no destructor")
    }
}

#[cold]
fn with_allocated_slot<R>(index: usize, work: impl FnOnce(&Slot) -> R) -> R {
    work(&allocated_slot(index))
}

/// While the thread ends there may be no list, and then the slot is a blank one.
fn allocated_slot(index: usize) -> Rc<Slot> {
    let blank = || Rc::new(Slot::new());
    let slot = MORE_SLOTS.try_with(|slots| {
        let mut slots = slots.borrow_mut();
        let len = slots.len().max(index + 1);
        slots.resize_with(len, blank);
        slots[index].clone()
    });
    slot.unwrap_or_else(|_| blank())
}

/// Makes `scope` the current one until the result is dropped.
#[inline(always)]
pub(super) fn make_current(scope: Option<Scope>) -> impl Drop {
    let before = CURRENT.replace(scope);
    OnDrop(move || CURRENT.set(before))
}
