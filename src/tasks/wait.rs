//! Waiting for a job or a search. Back gives it up.

use crate::components::page::{self, Bar};
use crate::context::{Context, Go, Name, Screen};
use crate::language::Phrase;
use crate::platform::Job;
use crate::view::Ui;

/// A shorter wait shows nothing, which is calmer than a flash of words.
const UNNOTICED_SECONDS: f64 = 0.2;

/// What to do once the work is done, or else the fraction of it that is.
type Step = Result<Box<dyn FnOnce(&mut Context)>, f32>;

pub struct Wait {
    doing: Phrase,
    since: f64,
    progress: f32,
    step: Box<dyn FnMut(&Context) -> Step>,
}

impl Wait {
    /// Calls `sequel` with what `job` makes.
    pub fn for_job<T: Send + 'static>(
        context: &mut Context,
        doing: Phrase,
        mut job: Job<T>,
        sequel: impl FnOnce(&mut Context, T) + 'static,
    ) {
        let wait = Self::new(context, doing, move |_| job.poll().ok_or(job.progress()), sequel);
        context.open(wait);
    }

    /// Calls `sequel` with what `advance` finds, a slice at a time: at once, if it is quick.
    pub fn for_search<T: 'static>(
        context: &mut Context,
        doing: Phrase,
        mut advance: impl FnMut() -> Option<T> + 'static,
        sequel: impl FnOnce(&mut Context, T) + 'static,
    ) {
        let search = move |context: &Context| {
            let mut found = None;
            context.work(|| {
                found = advance();
                found.is_some()
            });
            found.ok_or(0.0)
        };
        let mut wait = Self::new(context, doing, search, sequel);
        match (wait.step)(context) {
            Ok(go_on) => go_on(context),
            Err(_) => context.open(wait),
        }
    }

    fn new<T: 'static>(
        context: &Context,
        doing: Phrase,
        mut work: impl FnMut(&Context) -> Result<T, f32> + 'static,
        sequel: impl FnOnce(&mut Context, T) + 'static,
    ) -> Self {
        let mut sequel = Some(sequel);
        let step = move |context: &Context| -> Step {
            let (outcome, sequel) = (work(context)?, sequel.take().ok_or(1.0_f32)?);
            Ok(Box::new(move |context| sequel(context, outcome)))
        };
        Self { doing, since: context.platform.now(), progress: 0.0, step: Box::new(step) }
    }
}

impl Screen for Wait {
    fn name(&self) -> Name {
        Name::Wait
    }

    fn tend(&mut self, context: &mut Context) {
        if context.platform.now() - self.since > UNNOTICED_SECONDS {
            context.hurry();
        }
        match (self.step)(context) {
            Ok(go_on) => {
                context.go(Go::Back);
                go_on(context);
            }
            Err(progress) => self.progress = progress,
        }
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        ui.keep_drawing();
        if ui.now - self.since > UNNOTICED_SECONDS {
            let (_, area) = page::column(ui, context, Bar::new(""));
            ui.busy(area, &self.doing.to_string(), self.progress);
        }
    }
}
