use super::command::Command;
use crate::output::{Outbox, Pen};

/// Decides where text goes, and puts what is finished in its outbox.
pub(crate) trait Layout {
    /// `text` is never empty, and has no control characters.
    fn print(&mut self, text: &str, pen: &Pen);
    fn line_feed(&mut self, pen: &Pen);
    fn command(&mut self, command: Command, pen: &Pen);
    /// Ends the input.
    fn finish(&mut self);
    fn outbox(&self) -> &Outbox;
    fn outbox_mut(&mut self) -> &mut Outbox;
}
