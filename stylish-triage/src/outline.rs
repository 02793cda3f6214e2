//! Where in the log a line stands: in which sections, and after which command.

/// Sections that lie deeper are counted, but their titles are not kept.
const MAX_TITLES: usize = 16;
/// How many characters of a title or a command are kept.
const MAX_CHARS: usize = 200;

#[derive(Debug, Default)]
pub(crate) struct Outline {
    titles: Vec<String>,
    depth: usize,
    /// How many sections start with the current line.
    starting: usize,
    /// The latest command, and the depth at which it was run.
    command: Option<(usize, String)>,
    /// The depth of the section that only tidies up, if one is open.
    clean_up: Option<usize>,
    /// Whether any section has started in this job.
    pub(crate) has_sections: bool,
}

impl Outline {
    pub(crate) fn start_section(&mut self) {
        self.starting += 1;
    }

    pub(crate) fn end_section(&mut self) {
        if self.starting > 0 {
            self.starting -= 1;
            return;
        }
        self.depth = self.depth.saturating_sub(1);
        self.titles.truncate(self.depth);
        self.command.take_if(|(depth, _)| *depth > self.depth);
        self.clean_up.take_if(|depth| *depth > self.depth);
    }

    pub(crate) fn awaits_title(&self) -> bool {
        self.starting > 0
    }

    pub(crate) fn is_in_section(&self) -> bool {
        self.depth > 0
    }

    /// How many sections lie around the innermost open one that has this `title`.
    pub(crate) fn depth_of(&self, title: &[u8]) -> Option<usize> {
        let title = shorten(title);
        self.titles.iter().rposition(|open| *open == title)
    }

    /// Opens the sections that start with this line.
    pub(crate) fn enter(&mut self, title: &[u8]) {
        if self.depth == 0 {
            (self.command, self.clean_up) = (None, None);
        }
        self.depth += std::mem::take(&mut self.starting);
        self.titles.resize(self.depth.min(MAX_TITLES), shorten(title));
        self.has_sections = true;
    }

    pub(crate) fn set_command(&mut self, command: &[u8]) {
        self.command = Some((self.depth, shorten(command)));
    }

    pub(crate) fn has_command(&self) -> bool {
        self.command.is_some()
    }

    pub(crate) fn start_clean_up(&mut self) {
        self.clean_up.get_or_insert(self.depth);
    }

    pub(crate) fn is_in_clean_up(&self) -> bool {
        self.clean_up.is_some()
    }

    pub(crate) fn end_command(&mut self) {
        self.command = None;
        self.end_loose_clean_up();
    }

    /// Ends a clean-up that has no section to end with.
    pub(crate) fn end_loose_clean_up(&mut self) {
        self.clean_up.take_if(|depth| *depth == 0);
    }

    pub(crate) fn end_job(&mut self) {
        (self.command, self.clean_up, self.has_sections) = (None, None, false);
    }

    /// The titles of the open sections and the command, outermost first.
    pub(crate) fn path(&self) -> String {
        let mut parts: Vec<&str> = self.titles.iter().map(String::as_str).collect();
        if let Some((depth, command)) = &self.command {
            parts.insert(parts.len().min(*depth), command);
        }
        parts.retain(|part| !part.is_empty());
        parts.dedup();
        parts.join(" › ")
    }
}

fn shorten(text: &[u8]) -> String {
    let text = String::from_utf8_lossy(text.trim_ascii());
    match text.char_indices().nth(MAX_CHARS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into_owned(),
    }
}
