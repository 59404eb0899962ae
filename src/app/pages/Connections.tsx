import { type ReactElement, use } from 'react';
import type { LabName } from '../../scene/schemas.ts';
import { LABS } from '../labs.ts';
import { ALL_PRESETS } from './all-labs.ts';
import { Thumbnail, WithThumbnails } from './Thumbnail.tsx';

type Example = [lab: LabName, preset: string];

const CONNECTIONS: { title: string; text: string; examples: Example[] }[] = [
  {
    title: 'Lowest is nearest',
    text: 'Among points of a sphere, the one farthest along a direction is also the one nearest to it. So the Voronoi diagram of some sites is the normal fan of their hull, and one nested hierarchy answers both questions.',
    examples: [
      ['extreme', 'normal-fan'],
      ['voronoi', 'scattered'],
    ],
  },
  {
    title: 'A point is a hemisphere',
    text: "A face can be seen from the hemisphere about its normal. The hull of a pocket's normals and the intersection of their hemispheres are duals, corner for edge, and that intersection is the pocket's visibility map.",
    examples: [
      ['hull', 'polygon'],
      ['visibility', 'pockets'],
    ],
  },
  {
    title: 'A vertex is a pocket turned inside out',
    text: "A vertex is lowest when no edge leads further down from it, and each edge allows a hemisphere. Its cell of the normal fan is therefore an intersection of hemispheres too. The cell's area is the angle missing round the vertex, which is the gap that opens there in an unfolding.",
    examples: [
      ['extreme', 'hierarchy'],
      ['geodesic', 'dodecahedron'],
    ],
  },
  {
    title: 'Ridges are Voronoi edges',
    text: 'Unfold the source into the plane of one face along every way of getting there. The nearest image gives the shortest path, so the ridges on that face are the Voronoi diagram of the images.',
    examples: [
      ['voronoi', 'dominance'],
      ['geodesic', 'images'],
    ],
  },
  {
    title: 'Seeing is sliding',
    text: 'Half a mould comes off a part along exactly the directions from which its surface can be seen. With many pieces the question becomes who goes first, and the same order, backwards, paints a picture with its hidden faces hidden.',
    examples: [
      ['visibility', 'housing'],
      ['translation', 'atlas'],
    ],
  },
];

export default function Connections(): ReactElement {
  const presets = use(ALL_PRESETS);
  return (
    <WithThumbnails>
      <p className="lead">
        A direction is a point of a sphere. Each lab cuts a space into regions where the answer stays the same, and then
        only asks which region it is in.
      </p>
      {CONNECTIONS.map(({ title, text, examples }) => (
        <section key={title} className="connection">
          <div>
            <h2>{title}</h2>
            <p>{text}</p>
          </div>
          <div className="cards">
            {examples.map(([lab, id]) => {
              const preset = presets.get(lab)?.find((each) => each.id === id);
              return (
                <a key={lab} href={`#/${lab}?preset=${id}`}>
                  {preset && <Thumbnail scene={preset.scene} />}
                  {LABS[lab].title}
                </a>
              );
            })}
          </div>
        </section>
      ))}
    </WithThumbnails>
  );
}
