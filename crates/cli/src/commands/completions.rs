//! `angularity completions`.

use anyhow::Result;
use clap::Args;
use clap_complete::Shell;

use crate::output::Output;

/// Print a script that completes commands and options in a shell
#[derive(Args)]
#[command(
    after_help = "Example:\n  angularity completions bash > ~/.local/share/bash-completion/completions/angularity"
)]
pub(crate) struct Arguments {
    shell: Shell,
}

impl Arguments {
    pub(super) fn run(self, mut program: clap::Command, output: &Output) -> Result<()> {
        let (name, mut script) = (program.get_name().to_owned(), Vec::new());
        clap_complete::generate(self.shell, &mut program, name, &mut script);
        output.print_text(&String::from_utf8(script)?)
    }
}
