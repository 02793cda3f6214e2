//! The brackets, delimiters and indentation around the entries of a collection.

use core::fmt::Result;

use stylish_style::StyleDiff;

use crate::display::Formatter;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Layout<'a> {
    pub(crate) prefix: &'a str,
    pub(crate) suffix: &'a str,
    pub(crate) delimiter: &'a str,
    pub(crate) indent: Option<&'a str>,
    pub(crate) trailing_delimiter: bool,
    pub(crate) punctuation: StyleDiff,
    /// What stands for the brackets when there are no entries.
    empty: Option<&'a str>,
}

impl<'a> Layout<'a> {
    pub(crate) const fn new(prefix: &'a str, suffix: &'a str) -> Self {
        Self {
            prefix,
            suffix,
            delimiter: ", ",
            indent: None,
            trailing_delimiter: false,
            punctuation: StyleDiff::new(),
            empty: None,
        }
    }

    pub(crate) const fn indent(self, indent: &'a str) -> Self {
        Self { indent: Some(indent), ..self }
    }

    pub(crate) const fn trailing_delimiter(self, trailing_delimiter: bool) -> Self {
        Self { trailing_delimiter, ..self }
    }

    pub(crate) const fn empty(self, empty: &'a str) -> Self {
        Self { empty: Some(empty), ..self }
    }
}

/// A collection being written. After an error it writes no more.
#[derive(Debug)]
pub(crate) struct Entries<'f, 'a> {
    formatter: &'f mut Formatter<'a>,
    layout: Layout<'f>,
    any: bool,
    result: Result,
}

impl<'f, 'a> Entries<'f, 'a> {
    pub(crate) fn new(formatter: &'f mut Formatter<'a>, layout: Layout<'f>) -> Self {
        Self { formatter, layout, any: false, result: Ok(()) }
    }

    /// Carries on from an earlier write that gave `result`.
    pub(crate) fn after(self, result: Result) -> Self {
        Self { result, ..self }
    }

    pub(crate) fn entry(&mut self, write: &mut dyn FnMut(&mut Formatter<'_>) -> Result) {
        self.result = self.result.and_then(|()| {
            self.punctuate(if self.any { self.delimiter() } else { self.layout.prefix })?;
            let Some(indent) = self.layout.indent else { return write(self.formatter) };
            self.formatter.write_str("\n")?;
            self.formatter.indented(indent, write)
        });
        self.any = true;
    }

    pub(crate) fn finish(&mut self) -> Result {
        self.result?;
        if !self.any {
            if let Some(empty) = self.layout.empty {
                return self.punctuate(empty);
            }
            self.punctuate(self.layout.prefix)?;
        } else {
            if self.layout.trailing_delimiter {
                self.punctuate(self.layout.delimiter.trim_end())?;
            }
            if self.layout.indent.is_some() {
                self.formatter.write_str("\n")?;
            }
        }
        self.punctuate(self.layout.suffix)
    }

    /// A delimiter that ends a line drops its trailing space.
    fn delimiter(&self) -> &'f str {
        let delimiter = self.layout.delimiter;
        if self.layout.indent.is_some() { delimiter.trim_end() } else { delimiter }
    }

    fn punctuate(&mut self, text: &str) -> Result {
        self.formatter.with(self.layout.punctuation).write_str(text)
    }
}
