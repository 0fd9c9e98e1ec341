export interface Location {
  latitude: number;
  longitude: number;
}

/** Two decimals of a degree are about a kilometre. */
const roughly = (degrees: number): number => Math.round(degrees * 100) / 100;

export const roughLocation = ({ latitude, longitude }: Location): Location => ({
  latitude: roughly(latitude),
  longitude: roughly(longitude),
});
