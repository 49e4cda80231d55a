//! The days gone by, a month at a time. Any of them can be played.

use chrono::{Datelike, Days, Months, NaiveDate};
use glam::vec2;

use super::{Daily, show_day};
use crate::components::page::{self, Bar};
use crate::context::{Context, Go, Name, Screen};
use crate::language::{phrase, say};
use crate::view::{Button, Cut, Icon, Rect, TOUCH, Ui};
use crate::words;

/// The calendar goes back this far.
const FIRST_YEAR: i32 = 2026;
const DAY: f32 = 58.0;

pub struct Calendar {
    /// The first day of the month that shows.
    month: NaiveDate,
}

impl Calendar {
    pub fn at(date: NaiveDate) -> Self {
        Self { month: date.with_day(1).unwrap_or(date) }
    }

    fn show_months(&mut self, ui: &mut Ui, mut rect: Rect, today: NaiveDate) {
        let (before, after) = (self.month - Months::new(1), self.month + Months::new(1));
        let earlier =
            Button::new(phrase!("earlier")).icon(Icon::Back).enabled(before.year() >= FIRST_YEAR);
        if ui.icon_button(rect.cut_left(TOUCH), earlier) {
            self.month = before;
        }
        if ui.icon_button(
            rect.cut_right(TOUCH),
            Button::new(phrase!("later")).icon(Icon::Next).enabled(after <= today),
        ) {
            self.month = after;
        }
        ui.text(
            rect,
            &words::date("date-of-month", self.month).to_string(),
            ui.theme.label().centred(),
        );
    }

    fn show_days(&self, ui: &mut Ui, context: &mut Context, column: &mut Rect, today: NaiveDate) {
        // Where a week of fingers does not fit across, the days run on without their columns.
        let width = (7.0 * TOUCH).clamp(column.w, ui.viewport.safe.w);
        let per_row = ((width / TOUCH) as usize).min(7);
        let mut line = |height| Rect::around(column.cut_top(height).center(), vec2(width, height));
        let mut blanks = 0;
        if per_row == 7 {
            blanks = self.month.weekday().num_days_from_monday() as usize;
            for (place, cell) in (0..).zip(line(28.0).columns::<7>(0.0)) {
                let day = self.month - Days::new(blanks as u64) + Days::new(place);
                let name = words::date("weekday-short", day).to_string();
                ui.canvas.text(cell, &name, ui.theme.compact().caption().centred());
            }
        }
        let mut row = line(DAY);
        let days = self.month.iter_days().take_while(|date| date.month() == self.month.month());
        for (index, date) in (blanks..).zip(days) {
            if index > 0 && index % per_row == 0 {
                row = line(DAY);
            }
            let cell = row.column(index % per_row, per_row, 0.0);
            show_day(ui, context, cell.center(), date, today);
            let solved = context.saved.results().firsts_of(date).count();
            let button = Button::new(say!("day-number", number = date.day() as usize));
            if date <= today
                && ui.touchable(cell, &button.detail(phrase!("solved-count", count = solved)))
            {
                [Go::Back, Go::Back].into_iter().for_each(|back| context.go(back));
                context.open(Daily::of(context, date));
            }
        }
    }
}

impl Screen for Calendar {
    fn name(&self) -> Name {
        Name::Calendar
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let (_, area) = page::column(ui, context, Bar::new(phrase!("past-days")));
        let today = context.platform.today();
        ui.scrolling(area, |ui, column| {
            self.show_months(ui, column.cut_item(TOUCH), today);
            self.show_days(ui, context, column, today);
            column.cut_top(12.0);
            ui.remark(column, phrase!("past-days-remark"));
        });
    }
}
