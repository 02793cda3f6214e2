//! Matches what placeholders refer to with the arguments of the call.

use std::panic::catch_unwind;

use proc_macro::{Ident, Span, TokenTree};

use crate::error::Error;
use crate::format::syntax::Reference;
use crate::input::Argument;

pub(crate) struct Resolver {
    /// Those that were written, then those that were captured.
    arguments: Vec<Argument>,
    /// One for each argument that was written.
    used: Vec<bool>,
    next: usize,
    /// The format string's, which decides what variables it can capture.
    span: Span,
}

impl Resolver {
    pub(crate) fn new(arguments: Vec<Argument>, span: Span) -> Result<Self, Error> {
        for (index, argument) in arguments.iter().enumerate() {
            let mut earlier = arguments[..index].iter().filter_map(|earlier| earlier.name.as_ref());
            let problem = match &argument.name {
                Some(name) if earlier.any(|other| other == name) => {
                    format!("there are two arguments named `{name}`")
                }
                None if earlier.next().is_some() => {
                    "positional arguments go before named ones".into()
                }
                _ => continue,
            };
            return Err(Error::new(argument.span, problem));
        }
        Ok(Self { used: vec![false; arguments.len()], arguments, next: 0, span })
    }

    /// The index of the argument that `reference`, found in `placeholder`, means.
    pub(crate) fn resolve(
        &mut self,
        reference: Reference<'_>,
        placeholder: &str,
    ) -> Result<usize, Error> {
        let index = match reference {
            Reference::Name(name) => return self.by_name(name),
            Reference::Index(index) => index,
            Reference::Next => {
                self.next += 1;
                self.next - 1
            }
        };
        let given = match self.used.len() {
            count if index < count => return Ok(self.mark_used(index)),
            0 => "there are no arguments".to_owned(),
            1 => "there is only 1 argument".to_owned(),
            count => format!("there are only {count} arguments"),
        };
        let problem =
            format!("`{placeholder}` needs argument {index} (counting from 0), but {given}");
        Err(Error::new(self.span, problem))
    }

    /// Every argument to evaluate, in order.
    pub(crate) fn finish(self) -> Result<Vec<Argument>, Error> {
        match self.arguments.iter().zip(&self.used).find(|(_, used)| !**used) {
            Some((unused, _)) => {
                let problem =
                    format!("the format string never uses the argument `{}`", unused.source);
                Err(Error::new(unused.span, problem))
            }
            None => Ok(self.arguments),
        }
    }

    fn by_name(&mut self, name: &str) -> Result<usize, Error> {
        let known =
            self.arguments.iter().position(|argument| argument.name.as_deref() == Some(name));
        if let Some(index) = known {
            return Ok(self.mark_used(index));
        }
        let span = self.span;
        // The compiler offers no way to test a name but to panic on a bad one.
        let variable = catch_unwind(|| match name {
            "self" | "Self" | "super" | "crate" => Ident::new(name, span),
            _ => Ident::new_raw(name, span),
        })
        .map_err(|_| Error::new(span, format!("`{name}` cannot name an argument")))?;
        self.arguments.push(Argument::implied(
            Some(name.into()),
            TokenTree::from(variable).into(),
            span,
        ));
        Ok(self.arguments.len() - 1)
    }

    fn mark_used(&mut self, index: usize) -> usize {
        if let Some(used) = self.used.get_mut(index) {
            *used = true;
        }
        index
    }
}
