//! Carrying what a program has changed back to the save that it was shown, which keeps all that
//! version 2 has no field for.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::Version2;
use super::view::released;
use crate::progress::{Finished, Preferences, Save, Trial, Unfinished};

impl Version2 {
    pub fn to_save(&self) -> Save {
        let after = self.migrate();
        let Some(source) = &self.extras.source.0 else { return after };
        let (mut save, before) =
            (Save::clone(source), Self::showing(Save::clone(source)).migrate());

        save.settings = Preferences { timer: save.settings.timer, ..after.settings.clone() };
        save.choices.picture = after.choices.picture;
        for trial in [None, Some(Trial::Fewest), Some(Trial::Blind)] {
            let chosen = after.choices.board(trial);
            if let Some(board) = chosen.filter(|_| chosen != before.choices.board(trial)) {
                save.choices.set_board(trial, board);
            }
        }
        (save.studio, save.stars) = (after.studio.clone(), after.stars.clone());
        (save.is_playing, save.released_levels_open) =
            (after.is_playing, after.released_levels_open);
        change_photos(&mut save, &before, &after);
        change_results(&mut save, &before, &after);
        change_games(&mut save, &before, &after);
        save
    }
}

fn change_photos(save: &mut Save, before: &Save, after: &Save) {
    let (before, after) = (before.photos.ids(), after.photos.ids());
    for &id in before.iter().filter(|id| !after.contains(id)) {
        save.delete_photo(id);
    }
    for &id in after.iter().rev().filter(|id| !before.contains(id)) {
        save.add_photo(id, 0);
    }
}

fn change_results(save: &mut Save, before: &Save, after: &Save) {
    let contents = |save: &Save| -> BTreeMap<_, _> {
        let content = |it: &Finished| (it.identity(), Finished { at: 0, ..it.clone() });
        save.results.all().iter().map(content).collect()
    };
    let (old, new) = (contents(before), contents(after));
    let mut list = save.results.all().to_vec();
    for result in &mut list {
        match (old.get(&result.identity()), new.get(&result.identity())) {
            (Some(_), None) => result.delete(),
            (Some(old), Some(new)) if old != new => {
                *result = Finished { at: result.at, ..new.clone() }
            }
            _ => {}
        }
    }
    save.results = Arc::new(list.into());
    for result in after.results.all().iter().filter(|it| !old.contains_key(&it.identity())) {
        save.finish(result.clone(), 0);
    }
}

fn change_games(save: &mut Save, before: &Save, after: &Save) {
    let shown = |save: &Save| save.games.iter().map(released).collect::<Vec<_>>();
    let (old, has_latest) = (shown(before), after.latest_game().is_some());
    if (&old, before.latest_game().is_some()) == (&shown(after), has_latest) {
        return;
    }
    let (mut replaced, mut games): (Vec<Unfinished>, Vec<Unfinished>) =
        save.games.iter().cloned().partition(|game| old.contains(&released(game)));
    let latest_at = save.stamp(0);
    let last_finish = save.results.all().last().map_or(latest_at, |result| result.at);
    for (rank, game) in (1..).zip(after.games.iter()) {
        let is_this = |it: &Unfinished| released(it).is_same_puzzle(&released(game));
        let earlier = replaced.iter().position(is_this).map(|index| replaced.remove(index));
        let kept = match earlier {
            Some(earlier) if released(&earlier) == released(game) => earlier,
            Some(Unfinished { mode, begun_at, changes, .. }) => {
                Unfinished { mode, begun_at, changes: changes.saturating_add(1), ..game.clone() }
            }
            None => Unfinished { begun_at: Some(save.stamp(0)), ..game.clone() },
        };
        let is_latest = has_latest && rank == 1;
        let played_at = if is_latest { latest_at } else { last_finish.saturating_sub(rank) };
        games.push(Unfinished { played_at, ..kept });
    }
    save.games = games.into_iter().collect();
}
