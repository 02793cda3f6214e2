use super::renderer::Render;
use crate::StyleDiff;
use crate::fmt::entries::{Entries, Layout};
use crate::fmt::{Formatter, Result};

const PUNCTUATION: StyleDiff = StyleDiff::new().faint();

macro_rules! layout_options {
    () => {
        /// Sets what opens the collection.
        #[must_use]
        pub const fn prefix(mut self, prefix: &'a str) -> Self {
            self.layout.prefix = prefix;
            self
        }

        /// Sets what closes the collection.
        #[must_use]
        pub const fn suffix(mut self, suffix: &'a str) -> Self {
            self.layout.suffix = suffix;
            self
        }

        /// Sets what stands between entries, `", "` at first.
        #[must_use]
        pub const fn delimiter(mut self, delimiter: &'a str) -> Self {
            self.layout.delimiter = delimiter;
            self
        }

        /// Sets whether the last entry is followed by a delimiter too.
        #[must_use]
        pub const fn trailing_delimiter(mut self, trailing: bool) -> Self {
            self.layout.trailing_delimiter = trailing;
            self
        }

        /// Gives each entry lines of its own, which start with `indent`.
        #[must_use]
        pub const fn indent(mut self, indent: &'a str) -> Self {
            self.layout.indent = Some(indent);
            self
        }

        /// Sets the style of brackets and delimiters.
        #[must_use]
        pub const fn punctuation_style(mut self, style: StyleDiff) -> Self {
            self.layout.punctuation = style;
            self
        }
    };
}

macro_rules! item_collection {
    ($(#[$doc:meta])* $name:ident $prefix:literal $suffix:literal) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name<'a, R> {
            item: R,
            layout: Layout<'a>,
        }

        impl<'a, R> $name<'a, R> {
            /// Shows each item with `item`, and the punctuation unstyled.
            pub const fn monochrome(item: R) -> Self {
                Self { item, layout: Layout::new($prefix, $suffix) }
            }

            /// Shows each item with `item`, and the punctuation faint.
            pub const fn colored(item: R) -> Self {
                Self::monochrome(item).punctuation_style(PUNCTUATION)
            }

            layout_options!();
        }

        impl<R, C, T> Render<C> for $name<'_, R>
        where
            C: ?Sized,
            for<'c> &'c C: IntoIterator<Item = &'c T>,
            R: Render<T>,
        {
            fn render(&self, items: &C, f: &mut Formatter<'_>) -> Result {
                let mut entries = Entries::new(f, self.layout);
                for item in items {
                    entries.entry(&mut |f| self.item.render(item, f));
                }
                entries.finish()
            }
        }
    };
}

item_collection! {
    /// Renders a slice, an array, a `Vec` or any other collection of items as `[a, b]`.
    ///
    /// ```
    /// use stylish::Render;
    /// use stylish::render::{Scalar, Sequence};
    ///
    /// let path = Sequence::monochrome(Scalar::monochrome()).prefix("").delimiter(" > ").suffix("");
    /// assert_eq!(stylish::plain::format!("{:s}", path.bind(&["a", "b"])), "a > b");
    /// ```
    Sequence "[" "]"
}

item_collection! {
    /// Renders a set, or any other collection of items, as `{a, b}`.
    Set "{" "}"
}

/// Renders a `BTreeMap`, a `HashMap` or any other collection of pairs as `{key: value}`.
#[derive(Clone, Copy, Debug)]
pub struct Map<'a, K, V> {
    key: K,
    value: V,
    separator: &'a str,
    layout: Layout<'a>,
}

impl<'a, K, V> Map<'a, K, V> {
    /// Shows each pair with `key` and `value`, and the punctuation unstyled.
    pub const fn monochrome(key: K, value: V) -> Self {
        Self { key, value, separator: ": ", layout: Layout::new("{", "}") }
    }

    /// Shows each pair with `key` and `value`, and the punctuation faint.
    pub const fn colored(key: K, value: V) -> Self {
        Self::monochrome(key, value).punctuation_style(PUNCTUATION)
    }

    /// Sets what stands between a key and its value, `": "` at first.
    #[must_use]
    pub const fn separator(mut self, separator: &'a str) -> Self {
        self.separator = separator;
        self
    }

    layout_options!();
}

impl<KeyRenderer, ValueRenderer, C, K, V> Render<C> for Map<'_, KeyRenderer, ValueRenderer>
where
    C: ?Sized,
    for<'c> &'c C: IntoIterator<Item = (&'c K, &'c V)>,
    KeyRenderer: Render<K>,
    ValueRenderer: Render<V>,
{
    fn render(&self, pairs: &C, f: &mut Formatter<'_>) -> Result {
        let mut entries = Entries::new(f, self.layout);
        for (key, value) in pairs {
            entries.entry(&mut |f| {
                self.key.render(key, f)?;
                f.with(self.layout.punctuation).write_str(self.separator)?;
                self.value.render(value, f)
            });
        }
        entries.finish()
    }
}
