use proc_macro::{Delimiter, Literal, Span, TokenStream};

use crate::tokens::Tokens;

/// A mistake in a macro call. A span cannot point inside a string, so the message quotes the piece.
pub(crate) struct Error {
    span: Span,
    message: String,
}

impl Error {
    pub(crate) fn new(span: Span, message: impl Into<String>) -> Self {
        Self { span, message: message.into() }
    }

    pub(crate) fn into_tokens(self) -> TokenStream {
        let message = Tokens::at(self.span).tree(Literal::string(&self.message));
        Tokens::at(self.span)
            .code("::core::compile_error!")
            .group(Delimiter::Parenthesis, message)
            .into()
    }
}
