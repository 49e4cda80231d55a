//! The number of a recipe that has glass: digits of mixed radices, which waste no bits.

use super::CodeError;
use crate::gcs::{Frame, Line, Shape, Tiling};
use crate::puzzle::{Grade, Kind, LineRule, MAX_DEPTH, Recipe, Rule, Step, Variant};

/// The digit has one value more, so that a later layout can ask for a newer version.
const STEPS: [Step; 3] = [Step::Half, Step::Quarter, Step::Free];
/// Numbers, then the pictures, with room for more.
const KINDS: usize = 64;
const SHORTEST_SIDE: usize = 2;
const RECTANGLE_SIDES: usize = 9;
const RECTANGLES: usize = RECTANGLE_SIDES * RECTANGLE_SIDES;
const TILING_SIDES: usize = 8;
const FRAMES: usize = 96;
/// A graded puzzle's par, which tells its grade. 0 says that a depth follows.
const PARS: usize = 8;
/// No grade has this par, so it says that the seed spells out the scramble.
const DESIGNED: usize = 1;
const LINE_RULES: [LineRule; 3] = [LineRule::Plain, LineRule::Glass, LineRule::Bolted];

pub fn to_number(recipe: Recipe) -> u128 {
    let variant = recipe.variant();
    let step = STEPS.iter().take_while(|&&step| Rule::Shift(step) != variant.rule()).count();
    let kind = if let Kind::Picture(index) = variant.kind() { 1 + usize::from(index) } else { 0 };
    let mut digits =
        vec![(step, STEPS.len() + 1), (kind, KINDS), (frame_digit(variant.frame()), FRAMES)];
    match recipe.grade() {
        Some(_) => digits.push((recipe.depth(), PARS)),
        None if recipe.is_designed() => digits.push((DESIGNED, PARS)),
        None => digits.extend([(0, PARS), (recipe.depth() - 1, MAX_DEPTH)]),
    }
    for line in variant.frame().moving_lines() {
        let rule = LINE_RULES.iter().take_while(|&&rule| rule != variant.line_rule(line)).count();
        digits.push((rule, LINE_RULES.len()));
    }
    let append = |number, &(digit, radix): &(usize, usize)| number * radix as u128 + digit as u128;
    digits.iter().rfold(recipe.seed().into(), append)
}

pub fn from_number(mut number: u128) -> Result<Recipe, CodeError> {
    let mut digit = |radix: usize| {
        let digit = number % radix as u128;
        number /= radix as u128;
        digit as usize
    };
    let step = *STEPS.get(digit(STEPS.len() + 1)).ok_or(CodeError::Unknown)?;
    let kind = digit(KINDS).checked_sub(1).map_or(Kind::Numbers, |it| Kind::Picture(it as u8));
    let frame = frame_of(digit(FRAMES)).ok_or(CodeError::Unknown)?;
    let par = digit(PARS);
    let depth = if par == 0 { 1 + digit(MAX_DEPTH) } else { par };
    let rules: Vec<(Line, LineRule)> =
        frame.moving_lines().map(|line| (line, LINE_RULES[digit(LINE_RULES.len())])).collect();
    let [glass, bolts]: [Vec<Line>; 2] = [LineRule::Glass, LineRule::Bolted]
        .map(|wanted| rules.iter().filter(|it| it.1 == wanted).map(|it| it.0).collect());

    let variant = Variant::new(kind, Rule::Shift(step), frame)?.with_glass(&glass, &bolts);
    let variant = variant.ok().filter(|it| it.has_glass()).ok_or(CodeError::Unknown)?;
    if par == DESIGNED {
        let script = u64::try_from(number).ok();
        return script.and_then(|it| Recipe::of_script(variant, it)).ok_or(CodeError::Unknown);
    }
    if number >= Recipe::SHORT_SEEDS.into() {
        return Err(CodeError::Unknown);
    }
    let recipe = Recipe::new(variant, depth, number as u64)?;
    if par == 0 {
        return Ok(recipe);
    }
    let has_par = |grade: &Grade| grade.glass_pars(variant).is_ok_and(|pars| pars.contains(&par));
    let grade = Grade::PLAIN.into_iter().find(has_par).ok_or(CodeError::Unknown)?;
    Ok(Recipe::graded(variant, grade, par, recipe.seed()))
}

fn frame_digit(frame: Frame) -> usize {
    let Some(tiling) = frame.tiling() else {
        let Shape { rows, cols } = frame.shape();
        return (rows - SHORTEST_SIDE) * RECTANGLE_SIDES + cols - SHORTEST_SIDE;
    };
    RECTANGLES + super::tiling_index(tiling) * TILING_SIDES + frame.side() - SHORTEST_SIDE
}

fn frame_of(digit: usize) -> Option<Frame> {
    let Some(tiled) = digit.checked_sub(RECTANGLES) else {
        let (rows, cols) = (digit / RECTANGLE_SIDES, digit % RECTANGLE_SIDES);
        return Some(Shape::new(SHORTEST_SIDE + rows, SHORTEST_SIDE + cols).into());
    };
    Tiling::ALL.get(tiled / TILING_SIDES)?.frame(SHORTEST_SIDE + tiled % TILING_SIDES).ok()
}
