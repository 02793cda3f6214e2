//! Styled counterparts of std's `debug_struct`, `debug_list` and `debug_map`.

use core::fmt::Result;

use stylish_style::{Color, StyleDiff};

use super::entries::{Entries, Layout};
use super::item::Item;
use crate::display::Formatter;

const TYPE_NAME: StyleDiff = StyleDiff::new().bold();
const FIELD_NAME: StyleDiff = StyleDiff::new().fg(Color::Blue);

impl<'a> Formatter<'a> {
    /// Starts writing a struct, laid out as std's `{:?}` does, or `{:#?}` under `{:#s}`. The name
    /// of the type is bold and those of the fields are blue.
    ///
    /// ```
    /// let point = stylish::from_fn(|f| f.debug_struct("Point").field("x", &1).finish());
    /// assert_eq!(stylish::plain::format!("{point:s}"), "Point { x: 1 }");
    /// assert_eq!(stylish::plain::format!("{point:#s}"), "Point {\n    x: 1,\n}");
    /// ```
    pub fn debug_struct(&mut self, name: &str) -> DebugStruct<'_, 'a> {
        let named = self.with(TYPE_NAME).write_str(name);
        let (open, close) = if self.alternate() { (" {", "}") } else { (" { ", " }") };
        let layout = self.debug_layout(open, close).empty("");
        DebugStruct(Entries::new(self, layout).after(named))
    }

    /// Starts writing a list, laid out as std's `{:?}` does, or `{:#?}` under `{:#s}`.
    ///
    /// ```
    /// let list = stylish::from_fn(|f| f.debug_list().entries([1, 2]).finish());
    /// assert_eq!(stylish::plain::format!("{list:s}"), "[1, 2]");
    /// ```
    pub fn debug_list(&mut self) -> DebugList<'_, 'a> {
        let layout = self.debug_layout("[", "]");
        DebugList(Entries::new(self, layout))
    }

    /// Starts writing a map, laid out as std's `{:?}` does, or `{:#?}` under `{:#s}`. Keys are
    /// blue.
    ///
    /// ```
    /// let map = stylish::from_fn(|f| f.debug_map().entry(&"a", &1).finish());
    /// assert_eq!(stylish::plain::format!("{map:s}"), "{a: 1}");
    /// ```
    pub fn debug_map(&mut self) -> DebugMap<'_, 'a> {
        let layout = self.debug_layout("{", "}");
        DebugMap(Entries::new(self, layout))
    }

    fn debug_layout(&self, open: &'static str, close: &'static str) -> Layout<'static> {
        let layout = Layout::new(open, close);
        if self.alternate() { layout.indent("    ").trailing_delimiter(true) } else { layout }
    }
}

fn write_pair(
    entries: &mut Entries<'_, '_>,
    key: &(impl Item + ?Sized),
    value: &(impl Item + ?Sized),
) {
    entries.entry(&mut |f| {
        key.write_item(&mut f.with(FIELD_NAME))?;
        f.write_str(": ")?;
        value.write_item(f)
    });
}

/// A struct being written; see [`Formatter::debug_struct`].
#[derive(Debug)]
#[must_use = "call `finish` to close the struct"]
pub struct DebugStruct<'f, 'a>(Entries<'f, 'a>);

impl DebugStruct<'_, '_> {
    /// Writes a field.
    pub fn field(&mut self, name: &str, value: &(impl Item + ?Sized)) -> &mut Self {
        write_pair(&mut self.0, name, value);
        self
    }

    /// Closes the struct, and returns the first error met in writing it.
    pub fn finish(&mut self) -> Result {
        self.0.finish()
    }
}

/// A list being written; see [`Formatter::debug_list`].
#[derive(Debug)]
#[must_use = "call `finish` to close the list"]
pub struct DebugList<'f, 'a>(Entries<'f, 'a>);

impl DebugList<'_, '_> {
    /// Writes an item.
    pub fn entry(&mut self, item: &(impl Item + ?Sized)) -> &mut Self {
        self.0.entry(&mut |f| item.write_item(f));
        self
    }

    /// Writes each of `items`.
    pub fn entries<T: Item>(&mut self, items: impl IntoIterator<Item = T>) -> &mut Self {
        items.into_iter().fold(self, |list, item| list.entry(&item))
    }

    /// Closes the list, and returns the first error met in writing it.
    pub fn finish(&mut self) -> Result {
        self.0.finish()
    }
}

/// A map being written; see [`Formatter::debug_map`].
#[derive(Debug)]
#[must_use = "call `finish` to close the map"]
pub struct DebugMap<'f, 'a>(Entries<'f, 'a>);

impl DebugMap<'_, '_> {
    /// Writes a key and its value.
    pub fn entry(&mut self, key: &(impl Item + ?Sized), value: &(impl Item + ?Sized)) -> &mut Self {
        write_pair(&mut self.0, key, value);
        self
    }

    /// Writes each of `pairs`.
    pub fn entries<K: Item, V: Item>(
        &mut self,
        pairs: impl IntoIterator<Item = (K, V)>,
    ) -> &mut Self {
        pairs.into_iter().fold(self, |map, (key, value)| map.entry(&key, &value))
    }

    /// Closes the map, and returns the first error met in writing it.
    pub fn finish(&mut self) -> Result {
        self.0.finish()
    }
}
