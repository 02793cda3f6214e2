/// The options that the `fmt` and the `io` writer share.
macro_rules! setters {
    () => {
        /// Steps colours down to `depth`.
        #[must_use]
        pub const fn depth(mut self, depth: stylish_style::Depth) -> Self {
            self.0.encoder_mut().depth = depth;
            self
        }

        /// Says whether to write links, or only their text. The default is to write them.
        #[must_use]
        pub const fn links(mut self, links: bool) -> Self {
            self.0.encoder_mut().links = links;
            self
        }
    };
}

pub(crate) use setters;
