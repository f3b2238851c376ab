package org.freeboard.flood.internal;

import java.util.List;

/**
 * A flood frequency analysis of one site or many.
 *
 * @param everyFitNamed whether the user named the fits, so that one that fails is an answer missing
 */
public record FloodResult(List<SiteFloods> sites, FloodQuestions questions, boolean everyFitNamed) {}
