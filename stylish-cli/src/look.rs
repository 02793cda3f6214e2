//! The options for how a page or an image looks, and the writers that they make.

use std::io::{Seek, Write};

use clap::{Args, ValueEnum};
use stylish::html::{Page, Styling, Theme};
use stylish::io::Html;
use stylish::svg::Image;

#[derive(Debug, Args)]
#[command(next_help_heading = "Appearance")]
pub(crate) struct Look {
    /// The title [default: the name of the log or command]
    #[arg(long, value_name = "T")]
    title: Option<String>,
    /// The colours [default: auto]
    #[arg(long, value_enum)]
    theme: Option<ThemeName>,
    /// Keep links to `file:` URLs, besides those to the web and to mail addresses
    #[arg(long)]
    file_links: bool,
}

#[derive(Debug, Args)]
pub(crate) struct HtmlLook {
    /// Use style attributes instead of classes in HTML
    #[arg(long)]
    inline: bool,
    /// The language of the page's text, such as en or pt-BR
    #[arg(long, value_name = "TAG")]
    lang: Option<String>,
}

#[derive(Debug, Args)]
pub(crate) struct ImageLook {
    /// Draw a window with a title bar around an SVG image
    #[arg(long)]
    pub(crate) window: bool,
}

impl Look {
    pub(crate) fn page<W: Write + Seek>(
        &self,
        html: &HtmlLook,
        name: Option<String>,
        out: W,
    ) -> Page<W> {
        let page = Page::new(out).index_first().styling(html.styling());
        let page = self.theme().into_iter().fold(page, Page::theme);
        let page = self.title.clone().or(name).into_iter().fold(page, Page::title);
        let page = html.lang.clone().into_iter().fold(page, Page::lang);
        if self.file_links { page.allow_file_links() } else { page }
    }

    pub(crate) fn fragment<W: Write>(&self, html: &HtmlLook, out: W) -> Html<W> {
        let html = stylish::io::html(out).styling(html.styling());
        let html = self.theme().into_iter().fold(html, Html::theme);
        if self.file_links { html.allow_file_links() } else { html }
    }

    pub(crate) fn image<W: Write>(
        &self,
        look: &ImageLook,
        name: Option<String>,
        columns: Option<u16>,
        out: W,
    ) -> Image<W> {
        let image = self.theme().into_iter().fold(Image::new(out), Image::theme);
        let image = self.title.clone().or(name).into_iter().fold(image, Image::title);
        let image = columns.into_iter().fold(image, Image::columns);
        let image = if look.window { image.window() } else { image };
        if self.file_links { image.allow_file_links() } else { image }
    }

    #[cfg(unix)]
    pub(crate) fn title(&self) -> Option<&str> {
        self.title.as_deref()
    }

    fn theme(&self) -> Option<Theme> {
        self.theme.map(Theme::from)
    }
}

impl HtmlLook {
    fn styling(&self) -> Styling {
        if self.inline { Styling::Inline } else { Styling::Classes }
    }
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub(crate) enum ThemeName {
    Auto,
    Light,
    Dark,
}

impl From<ThemeName> for Theme {
    fn from(name: ThemeName) -> Self {
        match name {
            ThemeName::Auto => Self::AUTO,
            ThemeName::Light => Self::LIGHT,
            ThemeName::Dark => Self::DARK,
        }
    }
}
