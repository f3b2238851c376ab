#!/usr/bin/env python3
"""Puts Freeboard's profiles of random, invented rivers back into a second writing of docs/river-equations.md.

Prints, for each balance, the largest residual as a share of the element's largest term. Needs SciPy.
Its one argument is the number of rivers.
"""
import json
import random
import subprocess
import sys
import tempfile
from collections import defaultdict
from math import asin, asinh, cos, degrees, e, exp, log, pi, radians, sin, sqrt
from pathlib import Path

from scipy.optimize import brentq

ROOT = Path(__file__).resolve().parents[2]
DAY, FOOT, GRAVITY = 86400, 0.3048, 9.81
# Each coefficient's range, and its theta if it is a rate.
RANGES = dict(
    cbod_decay=(0.05, 2, 1.047), cbod_settling=(0, 0.3, 1.024), sod=(0, 4, 1.06), organic_n_hydrolysis=(0.02, 0.4, 1.047),
    organic_n_settling=(0, 0.1, 1.024), organic_p_settling=(0, 0.1, 1.024), ammonia_oxidation=(0.1, 1, 1.083),
    nitrite_oxidation=(0.2, 2, 1.047), organic_p_decay=(0.01, 0.7, 1.047), ammonia_source=(0, 50, 1.074),
    phosphorus_source=(0, 5, 1.074), algal_growth=(1, 3, 1.047), algal_respiration=(0.05, 0.5, 1.047),
    algal_settling=(0.15, 1, 1.024), coliform_decay=(0.05, 4, 1.047), nitrification_inhibition=(0.3, 1),
    oxygen_limitation=(3, 12), o2_per_ammonia=(3, 4), o2_per_nitrite=(1, 1.14), o2_per_growth=(1.4, 1.8),
    o2_per_respiration=(1.6, 2.3), chlorophyll_per_algae=(10, 100), n_per_algae=(0.07, 0.09), p_per_algae=(0.01, 0.02),
    n_half_saturation=(0.01, 0.3), p_half_saturation=(0.001, 0.05), ammonia_preference=(0.05, 0.95),
    light_extinction=(0.2, 3), shading_linear=(0, 0.02), shading_nonlinear=(0, 0.1), light_constant=(4, 150),
    light_averaging=(0.85, 1))
LIGHT = dict(daily_light=(30, 200), daylight_hours=(8, 16))
HEAT = dict(solar_factor=(0.3, 0.5), dust=(0, 0.12), evaporation_a=(4e-6, 8e-6), evaporation_b=(4e-6, 7e-6))
INFLOW = dict(do=10, cbod=60, organic_n=3, ammonia=8, nitrite=0.2, nitrate=4, organic_p=0.5, dissolved_p=1,
              chlorophyll=30, coliform=1e4, dye=50, temperature=30)
DYE = dict(decay=0.3, settling=0.1, source=20, theta=1.03)
REAERATION = {
    'churchill': lambda u, h, q, s: 5.03 * u**0.969 / h**1.673,
    'oconnor-dobbins': lambda u, h, q, s: 3.93 * u**0.5 / h**1.5,
    'owens-gibbs': lambda u, h, q, s: 5.34 * u**0.67 / h**1.85,
    'langbein-durum': lambda u, h, q, s: 5.15 * u / h**1.33,
    'thackston-krenkel': lambda u, h, q, s: 24.9 * (1 + sqrt(u / sqrt(GRAVITY * h))) * sqrt(GRAVITY * h * s) / h,
    'tsivoglou-wallace': lambda u, h, q, s: DAY * (0.36 if q < 0.425 else 0.177) * s * u}
LIGHT_INTEGRAL = {'half-saturation': lambda r, s: log((1 + r) / (1 + s)), 'smith': lambda r, s: asinh(r) - asinh(s),
                  'steele': lambda r, s: e * (exp(-s) - exp(-r))}
NUTRIENTS = {'product': lambda n, p: n * p, 'minimum': min, 'harmonic': lambda n, p: 2 * n * p / (n + p)}


def invent(seed):
    rng = random.Random(seed)
    between = rng.uniform
    inflow = lambda flow: {'flow': flow} | {name: between(most / 20, most) for name, most in INFLOW.items()}
    heated = seed % 2
    river = dict(temperature=between(5, 30), tracers=dict(dye=DYE), reaches=[], sources=[])
    if heated:
        river['weather'] = dict(day_of_year=rng.randint(100, 270), latitude=between(-30, 55), wind_speed=between(0, 6),
                                air_temperature=between(15, 32), dew_point=between(2, 14), cloud_cover=rng.random())
    count = rng.randint(2, 7)
    for index in range(count):
        channel = dict(slope=between(5e-5, 2e-3), manning_n=between(0.02, 0.08)) | rng.choice([
            dict(width=between(3, 30), side_slopes=[between(0, 2), between(0, 2)]),
            dict(velocity=[between(0.02, 0.3), 0.4], depth=[between(0.3, 1.5), 0.35])])
        rates = {name: between(*ends[:2]) for name, ends in (RANGES | (HEAT if heated else LIGHT)).items()}
        reach = dict(name=f'r{index}', length=between(1, 25), elements=rng.randint(1, 12), elevation=between(0, 2000),
                     channel=channel, diffuse=inflow(between(0, 0.2)), coefficients=rates | dict(
                         reaeration=rng.choice([*REAERATION, between(0.05, 3)]), light_function=rng.choice([*LIGHT_INTEGRAL]),
                         nutrient_limitation=rng.choice([*NUTRIENTS])))
        reach |= rng.choice([{}, dict(dispersion=between(0, 80)), dict(dispersion_constant=between(5, 500))])
        if not any(above.get('joins') == reach['name'] for above in river['reaches']):
            reach['headwater'] = inflow(between(0.2, 3))
        if index < count - 1:
            reach['joins'] = f'r{rng.randint(index + 1, min(count - 1, index + 2))}'
            reach |= rng.choice([{}, dict(dam=dict(height=between(0.3, 6), a=between(0.65, 1.8), b=between(0.05, 1)))])
        river['reaches'].append(reach)
        river['sources'].append(dict(name=f's{index}', reach=reach['name'], element=rng.randint(1, reach['elements']))
                                | rng.choice([inflow(between(0.05, 1)), dict(flow=-0.04)]))
    return river


def pressure(elevation):
    return (1 - 2.25577e-5 * elevation) ** 5.25588


def saturation(t, elevation):
    k, p = t + 273.15, pressure(elevation)
    vapour, phi = exp(11.8571 - 3840.70 / k - 216961 / k**2), 9.75e-4 - 1.426e-5 * t + 6.436e-8 * t * t
    fresh = exp(-139.34411 + 1.575701e5 / k - 6.642308e7 / k**2 + 1.2438e10 / k**3 - 8.621949e11 / k**4)
    return fresh * (p - vapour) * (1 - phi * p) / ((1 - vapour) * (1 - phi))


def sunlight(weather, dust, elevation, steps=20_000):
    """Returns the day's mean net sunlight in Btu/ft2/h, and its hours of daylight."""
    day, cloud, latitude = weather['day_of_year'], weather['cloud_cover'], radians(weather['latitude'])
    orbit, tilt = 1 + 0.017 * cos(2 * pi * (186 - day) / 365), radians(23.45) * cos(2 * pi * (172 - day) / 365)
    a, b = (1.18, -0.77) if cloud < 0.1 else (2.2, -0.97) if cloud < 0.5 else (0.95, -0.75) if cloud < 0.9 else (0.35, -0.45)
    height = lambda t: sin(latitude) * sin(tilt) + cos(latitude) * cos(tilt) * cos(pi * t / 12)
    sunset, total = brentq(height, 0, 12), 0
    for step in range(steps):
        sine = height((step + 0.5) / steps * sunset)
        altitude = degrees(asin(sine))
        mass, reflected = pressure(elevation) / (sine + 0.15 * (altitude + 3.885) ** -1.253), a * altitude**b
        y = mass * (0.465 + 0.0408 * 0.00614 * exp(0.0489 * (1.8 * weather['dew_point'] + 32)))
        a1, a2 = exp(-y * (0.129 + 0.171 * exp(-0.88 * mass))), exp(-y * (0.179 + 0.421 * exp(-0.721 * mass)))
        if reflected < 1:
            passed = (a2 + 0.5 * (1 - a1 - dust)) / (1 - 0.5 * reflected * (1 - a1 + dust))
            total += 438 * sine / orbit**2 * passed * (1 - reflected) * (1 - 0.65 * cloud**2)
    return total / steps * sunset / 12, 2 * sunset


def warming(celsius, depth, weather, c, sun):
    """Returns the terms of the heat balance in degrees Celsius a day."""
    t, air, dew = (1.8 * x + 32 for x in (celsius, weather['air_temperature'], weather['dew_point']))
    vapour = lambda x: 0.1001 * exp(0.03 * x) - 0.0837
    wind = 62.4 * (1084 - 0.5 * t) * (c['evaporation_a'] + c['evaporation_b'] * weather['wind_speed']) * 33.8639 / FOOT
    fluxes = (sun, 0.97 * 1.73e-9 * 2.89e-6 * (air + 460) ** 6 * (1 + 0.17 * weather['cloud_cover'] ** 2),
              -1.6781e-9 * (t + 460) ** 4, -wind * (vapour(t) - vapour(dew)), 0.01 * wind * (air - t))
    return [flux / (62.4 * depth / FOOT) * 24 / 1.8 for flux in fluxes]


def shape(channel, flow):
    """Returns the velocity and depth."""
    if 'width' not in channel:
        return tuple(a * flow**b for a, b in (channel['velocity'], channel['depth']))
    area = lambda h: (channel['width'] + sum(channel['side_slopes']) * h / 2) * h
    perimeter = lambda h: channel['width'] + h * sum(sqrt(1 + z * z) for z in channel['side_slopes'])
    depth = brentq(lambda h: area(h) * (area(h) / perimeter(h)) ** (2 / 3) * sqrt(channel['slope']) / channel['manning_n']
                   - flow, 1e-6, 100, xtol=1e-15)
    return flow / area(depth), depth


def reactions(x, reach, weather, sun):
    """Returns each constituent's reaction terms, a day."""
    t, h, oxygen, chlorophyll = x['temperature'], x['depth'], x['do'], x['chlorophyll']
    c = {name: value * RANGES[name][2] ** (t - 20) if len(RANGES.get(name, ())) == 3 else value
         for name, value in reach['coefficients'].items()}
    k2 = REAERATION.get(c['reaeration'], lambda *_: c['reaeration'])(x['velocity'], h, x['flow'], reach['channel']['slope'])
    light, hours = (c['solar_factor'] * sun[0] * 3.15459, sun[1]) if weather else (c['daily_light'], c['daylight_hours'])
    optical = h * (c['light_extinction'] + c['shading_linear'] * chlorophyll + c['shading_nonlinear'] * chlorophyll ** (2 / 3))
    surface, nitrogen = light * 24 / hours / c['light_constant'], x['ammonia'] + x['nitrate']
    growth = (c['algal_growth'] * c['light_averaging'] * hours / 24
              * LIGHT_INTEGRAL[c['light_function']](surface, surface * exp(-optical)) / optical
              * NUTRIENTS[c['nutrient_limitation']](nitrogen / (nitrogen + c['n_half_saturation']),
                                                    x['dissolved_p'] / (x['dissolved_p'] + c['p_half_saturation'])))
    grown, respired = (rate * chlorophyll / c['chlorophyll_per_algae'] for rate in (growth, c['algal_respiration']))
    f, g = 1 - exp(-c['nitrification_inhibition'] * oxygen), 1 - exp(-c['oxygen_limitation'] * oxygen)
    preferred = c['ammonia_preference'] * x['ammonia']
    share = preferred / (preferred + (1 - c['ammonia_preference']) * x['nitrate'])
    first, second = f * c['ammonia_oxidation'] * x['ammonia'], f * c['nitrite_oxidation'] * x['nitrite']
    hydrolysed, decayed = c['organic_n_hydrolysis'] * x['organic_n'], c['organic_p_decay'] * x['organic_p']
    n, p, warm = c['n_per_algae'], c['p_per_algae'], DYE['theta'] ** (t - 20)
    terms = dict(
        chlorophyll=[rate * chlorophyll for rate in (growth, -c['algal_respiration'], -c['algal_settling'] / h)],
        organic_n=[n * respired, -hydrolysed, -c['organic_n_settling'] * x['organic_n']],
        ammonia=[hydrolysed, -first, c['ammonia_source'] / 1000 / h, -share * n * grown],
        nitrite=[first, -second], nitrate=[second, -(1 - share) * n * grown],
        organic_p=[p * respired, -decayed, -c['organic_p_settling'] * x['organic_p']],
        dissolved_p=[decayed, c['phosphorus_source'] / 1000 / h, -p * grown],
        cbod=[-(g * c['cbod_decay'] + c['cbod_settling']) * x['cbod']],
        do=[k2 * 1.024 ** (t - 20) * (saturation(t, reach['elevation']) - oxygen), c['o2_per_growth'] * grown,
            -g * (c['cbod_decay'] * x['cbod'] + c['sod'] / h + c['o2_per_respiration'] * respired),
            -c['o2_per_ammonia'] * first, -c['o2_per_nitrite'] * second],
        coliform=[-c['coliform_decay'] * x['coliform']],
        dye=[-warm * (DYE['decay'] + DYE['settling']) * x['dye'], warm * DYE['source'] / 1000 / h])
    return terms | (dict(temperature=warming(t, h, weather, c, sun[0])) if weather else {})


def balances(river, profile):
    """Returns the terms of each element's balances, which should sum to zero."""
    reaches = {reach['name']: reach for reach in river['reaches']}
    at = {(x['reach'], x['element']): x for x in profile}
    weather, terms = river.get('weather'), defaultdict(list)
    suns = {name: weather and sunlight(weather, r['coefficients']['dust'], r['elevation']) for name, r in reaches.items()}
    length = lambda name: 1000 * reaches[name]['length'] / reaches[name]['elements']
    for (name, number), x in at.items():
        reach, here = reaches[name], (name, number)
        last = number == reach['elements']
        below, dam = ((reach.get('joins'), 1), reach.get('dam')) if last else ((name, number + 1), None)
        inflows = [s for s in river['sources'] if (s['reach'], s['element']) == here]
        inflows.append(reach['diffuse'] | dict(flow=reach['diffuse']['flow'] / reach['elements']))
        inflows += [reach['headwater']] if number == 1 and 'headwater' in reach else []
        velocity, depth = shape(reach['channel'], x['flow'])
        area = x['flow'] / velocity
        mixing = reach.get('dispersion', 3.13 * reach.get('dispersion_constant', 0) * reach['channel']['manning_n']
                           * velocity * depth ** (5 / 6))
        terms['velocity', here], terms['depth', here] = [velocity, -x['velocity']], [depth, -x['depth']]
        terms['flow', here] += [-x['flow']] + [inflow['flow'] for inflow in inflows]
        terms['flow', below].append(x['flow'])
        for key, rates in reactions(x, reach, weather, suns[name]).items():
            terms[key, here] += [area * length(name) * rate / DAY for rate in rates] + [-x['flow'] * x[key]]
            terms[key, here] += [inflow['flow'] * inflow.get(key, x[key]) for inflow in inflows]
            passed = x[key]
            if dam and key == 'do':
                full, h = saturation(x['temperature'], reach['elevation']), dam['height']
                passed = full - (full - passed) / (
                    1 + 0.38 * dam['a'] * dam['b'] * h * (1 - 0.11 * h) * (1 + 0.046 * x['temperature']))
            if below in at:
                dispersed = 0 if dam else mixing * area * 2 / (length(name) + length(below[0])) * (x[key] - at[below][key])
                terms[key, here].append(-dispersed)
                terms[key, below] += [x['flow'] * passed, dispersed]
    return {key: values for key, values in terms.items() if key[1] in at}


def main():
    worst, unsolved = defaultdict(float), 0
    for seed in range(int((sys.argv + ['100'])[1])):
        river = invent(seed)
        with tempfile.NamedTemporaryFile('w', suffix='.yaml') as file:
            json.dump(river, file)
            file.flush()
            run = subprocess.run([ROOT / 'freeboard', 'simulate', file.name, '--json'], capture_output=True, text=True)
        if run.returncode:
            unsolved += 1
            print(f'River {seed}: {run.stderr.splitlines()[-1]}')
            continue
        for (key, _), terms in balances(river, json.loads(run.stdout)['elements']).items():
            worst[key] = max(worst[key], abs(sum(terms)) / max(map(abs, terms)))
    print(*(f'{key}: {residual:.1e}' for key, residual in worst.items()), f'unsolved: {unsolved}', sep='\n')


if __name__ == '__main__':
    main()
